import { lineageOf, parentOf } from '../dom/lineage.js';
import { isPage } from '../dom/tree.js';
import { lengthOf } from '../geometry/axes.js';
import { rectOf } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';

/** An empty anchor may be invisible on purpose, so it is judged by what it is in. */
function isInvisible(element: Element): boolean {
  const isEmpty = !element.childElementCount && !element.textContent.trim();
  const content = (isEmpty && parentOf(element)) || element;
  return [element, content].every((each) => styleOf(each).visibility === 'hidden');
}

function isFolded(box: Element): boolean {
  // The overflow of these two is the viewport's.
  if (isPage(box) || box === box.ownerDocument.body) return false;
  const { x, y } = rectOf(box);
  // In jsdom every box is empty on both axes.
  if (!lengthOf(x) === !lengthOf(y)) return false;
  return styleOf(box)[lengthOf(y) ? 'overflowX' : 'overflowY'] !== 'visible';
}

/** It has a place in the layout, but cannot be seen there, as in an accordion that stays mounted. */
export const isConcealed = (element: Element): boolean =>
  isInvisible(element) || lineageOf(parentOf(element)).some(isFolded);
