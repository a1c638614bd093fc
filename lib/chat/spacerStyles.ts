import { contains } from '../dom/tree.js';
import { isRendered } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';

/** A style that can make the spacer. None adds an element, or stretches a row. */
export type SpacerStyle = [
  element: Element,
  property: 'margin-top' | 'margin-bottom' | 'padding-bottom',
];

/** A composer may be followed by a note, a button and the like. */
const LAST_CHILDREN = 4;

function sticksToBottom(element: Element): boolean {
  const { position, bottom } = styleOf(element);
  return position === 'sticky' && bottom !== 'auto' && isRendered(element);
}

/** The first of the things at the end of `parent`, after `message`, that stick to the bottom. */
function findComposer(parent: Element, message: Element): Element | undefined {
  let composer: Element | undefined;
  let child = parent.lastElementChild;
  for (let left = LAST_CHILDREN; child && left--; child = child.previousElementSibling) {
    if (contains(child, message))
      return composer ?? (child === message ? undefined : findComposer(child, message));
    if (sticksToBottom(child)) composer = child;
  }
  return composer;
}

/**
 * Where the spacer may go, best first. A sticky composer cannot leave its parent, so the spacer has to
 * lie before it. A margin adds no range where the list hangs out of a box with a height.
 */
export function findSpacerStyles(content: Element, message: Element): SpacerStyle[] {
  const composer = findComposer(content, message);
  const own: SpacerStyle[] = [
    [content, 'margin-bottom'],
    [content, 'padding-bottom'],
  ];
  return composer ? [[composer, 'margin-top'], ...own] : own;
}
