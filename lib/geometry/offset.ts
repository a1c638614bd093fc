import { isElement } from '../dom/tree.js';
import { lengthOf, perSide, SIDES, type Axis, type Box, type Sides } from './axes.js';
import { extentOf, isFixedOrSticky } from './bars.js';
import { styleOf } from './style.js';

/** The room that a named bar takes: from the edge that it is pinned to, else its size at both. */
function sidesOfBar(bar: Element, axis: Axis, end: 0 | 1): number {
  const style = styleOf(bar);
  const size = lengthOf(extentOf(bar)[axis]);
  const insets = SIDES[axis].map((side) => parseFloat(style[side]));
  const inset = insets[end] ?? NaN;
  if (!size || !isFixedOrSticky(style) || insets.every(isNaN)) return size;
  return insets.some((other) => other < inset) ? 0 : Math.max(0, inset + size);
}

/** An offset as room at each side of the target. A number or a bar applies to `along` alone. */
export const offsetSidesOf = (offset: number | Sides | Element, along: Axis): Box =>
  perSide(
    (axis, end) =>
      (isElement(offset)
        ? axis === along && sidesOfBar(offset, axis, end)
        : typeof offset === 'object'
          ? offset[SIDES[axis][end]]
          : axis === along && offset) || 0,
  );
