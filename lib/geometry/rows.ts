import { builtIn } from '../dom/builtIn.js';
import { isPage } from '../dom/tree.js';
import type { Span } from './axes.js';
import { isFixedOrSticky } from './bars.js';
import { boxOf, isRendered } from './box.js';
import { isScrollable } from './chain.js';
import { portOf, toPort } from './port.js';
import { styleOf } from './style.js';
import { positionOf } from './view.js';

/** An element's top and bottom, measured from the top of a scroller's view. */
export const spanIn = (scroller: Element, element: Element): Span =>
  toPort(boxOf(element), portOf(scroller)).y;

/** How far down a scroller's content `element` starts. */
export const depthIn = (scroller: Element, element: Element): number =>
  spanIn(scroller, element)[0] + positionOf(scroller).y;

/** Whether it moves with the content, as a sticky label does not. */
const isInFlow = (element: Element): boolean =>
  !isFixedOrSticky(styleOf(element)) && isRendered(element);

/** The first from `element` on that is in the flow. */
export function nextInFlow(element: Element | null | undefined): Element | undefined {
  while (element && !isInFlow(element)) element = element.nextElementSibling;
  return element ?? undefined;
}

/** The child at the top of the view, found by bisection so that a long list costs little more than a short one. */
export function findTopRow(scroller: Element, parent: Element): Element | undefined {
  const port = portOf(scroller);
  const rows = builtIn(parent, 'children');
  const isReversed = styleOf(parent).flexDirection === 'column-reverse';
  const rowAt = (index: number): Element =>
    rows[isReversed ? rows.length - 1 - index : index] as Element;
  let found: Element | undefined;
  let above: Element | undefined;
  for (let low = 0, high = rows.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    // It looks no further than the rows that are in doubt, so that hidden ones are read once at most.
    let index = middle;
    while (index <= high && !isInFlow(rowAt(index))) index++;
    const row = index <= high ? rowAt(index) : undefined;
    const isAbove = !!row && toPort(boxOf(row), port).y[1] <= 0;
    if (isAbove) low = index + 1;
    else high = middle - 1;
    if (isAbove) above = row;
    else found = row ?? found;
  }
  return found ?? above;
}

/** The innermost element at the top of the view, short of a scroller that has a position of its own. */
export function findTopmost(scroller: Element, parent: Element = contentOf(scroller)): Element {
  const row = findTopRow(scroller, parent);
  if (!row) return parent;
  return isScrollable(row) ? row : findTopmost(scroller, row);
}

export const contentOf = (scroller: Element): Element =>
  isPage(scroller) ? scroller.ownerDocument.body : scroller;

/** Whether the browser keeps the view on its content when something above that changes size. */
export const isAnchored = (scroller: Element): boolean =>
  styleOf(scroller).overflowAnchor === 'auto';
