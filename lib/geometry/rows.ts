import { builtIn } from '../dom/tree.js';
import type { Span } from './axes.js';
import { isFixedOrSticky } from './bars.js';
import { boxOf, isRendered } from './box.js';
import { portOf, toPort } from './port.js';
import { styleOf } from './style.js';
import { positionOf } from './view.js';

/** An element's top and bottom, measured from the top of a scroller's view. */
export const spanIn = (scroller: Element, element: Element): Span =>
  toPort(boxOf(element), portOf(scroller)).y;

/** How far down a scroller's content `element` starts. */
export const depthIn = (scroller: Element, element: Element): number =>
  spanIn(scroller, element)[0] + positionOf(scroller).y;

/** The first from `element` on that moves with the content, as a sticky label does not. */
export function nextInFlow(element: Element | null | undefined): Element | undefined {
  while (element && (isFixedOrSticky(styleOf(element)) || !isRendered(element))) {
    element = element.nextElementSibling;
  }
  return element ?? undefined;
}

/** The child at the top of the view, found by bisection so that a long list costs little more than a short one. */
export function findTopRow(scroller: Element, parent: Element): Element | undefined {
  const port = portOf(scroller);
  const rows = builtIn(parent, 'children');
  const isReversed = styleOf(parent).flexDirection === 'column-reverse';
  let found: Element | undefined;
  let above: Element | undefined;
  for (let low = 0, high = rows.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const row = nextInFlow(rows[isReversed ? rows.length - 1 - middle : middle]);
    const isAbove = !!row && toPort(boxOf(row), port).y[1] <= 0;
    if (isAbove) low = middle + 1;
    else high = middle - 1;
    if (isAbove) above = row;
    else found = row ?? found;
  }
  return found ?? above;
}
