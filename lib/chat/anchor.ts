import { lengthOf } from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { portOf, positionOf, toPort } from '../geometry/scroller.js';

/** How far down a scroller's content `element` starts. */
export const depthIn = (scroller: Element, element: Element): number =>
  toPort(boxOf(element), portOf(scroller)).y[0] + positionOf(scroller).y;

/**
 * The row at the top of the view and the one after it, found by bisection so that a long list
 * costs little more than a short one.
 */
export function findAnchors(scroller: Element, parent: Element): Element[] {
  const port = portOf(scroller);
  const rows = parent.children;
  const spanOf = (index: number) => toPort(boxOf(rows[index] as Element), port).y;
  const isTall = (index: number): boolean => lengthOf(spanOf(index)) > port.size.y / 2;
  if (!rows.length) return [];

  let low = 0;
  for (let high = rows.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (spanOf(middle)[1] > 0) high = middle;
    else low = middle + 1;
  }
  // A small first row may be a "load older" control, which stays on top of what is added.
  if (!low && rows[1] && !isTall(0)) low = 1;
  const here = [rows[low], rows[low + 1]].filter((row) => !!row);
  return isTall(low) && here[0] ? [...findAnchors(scroller, here[0]), ...here] : here;
}
