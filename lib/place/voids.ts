import { clamp, perAxis, SIDES, type Axis, type Box, type Point } from '../geometry/axes.js';
import { depthIn } from '../geometry/rows.js';
import { layoutSizeOf, positionOf, rangeOf, signsOf, viewSizeOf } from '../geometry/view.js';
import { coveredHeightOf } from '../geometry/visualViewport.js';

const KEYBOARD_ROOM = 24;

/** The elements of an `AutoScrollContainer`. */
export interface Parts {
  /** The outer element, or the page. */
  scroller: HTMLElement;
  content: HTMLElement;
  /** Makes the void at the end of a line, where a margin would not add to the scroll range. */
  spacer: HTMLElement | null;
}

/** Capped at the window's height, or a scroller of no set height would grow with its own voids. */
export function sizeOf(scroller: HTMLElement): Point {
  const page = layoutSizeOf(scroller.ownerDocument.documentElement);
  if (scroller.contains(scroller.ownerDocument.body)) return page;
  return { x: scroller.offsetWidth, y: clamp(scroller.offsetHeight, 0, page.y) };
}

/** The end of an axis at which scrolling starts. */
const originOf = (scroller: Element, axis: Axis): 0 | 1 => (signsOf(scroller)[axis] < 0 ? 1 : 0);

/** Lays out voids given as fractions of the scroller, and returns them in px. */
export function applyVoids({ scroller, content, spacer }: Parts, fractions: Box): Box {
  const size = sizeOf(scroller);
  const voids = perAxis((axis) => fractions[axis].map((each) => each * size[axis])) as Box;
  // The last field has to be able to rise above a keyboard, however small the void asked for.
  const covered = coveredHeightOf(scroller);
  if (covered > 1) voids.y[1] = Math.max(voids.y[1], covered + KEYBOARD_ROOM);
  const origin = originOf(scroller, 'x');
  const setMargin = (axis: Axis, end: 0 | 1): void =>
    content.style.setProperty(
      `margin-${SIDES[axis][end]}`,
      voids[axis][end] ? `${voids[axis][end]}px` : '',
    );
  setMargin('y', 0);
  setMargin('y', 1);
  setMargin('x', origin);
  if (spacer) {
    const width = Math.max(content.offsetWidth, viewSizeOf(content).x + rangeOf(content).x);
    spacer.style.width = `${voids.x[0] + width + voids.x[1]}px`;
  }
  return voids;
}

/**
 * The terms of `position = before + fraction * length - view * size`, for one axis. Where
 * positions run negative, as in RTL, it is mirrored by `sign`.
 */
function termsOf({ scroller, content }: Parts, voids: Box, axis: Axis) {
  if (scroller !== content.parentElement && axis === 'y') {
    // The page has other things in it.
    return {
      before: depthIn(scroller, content),
      length: content.offsetHeight,
      size: sizeOf(scroller).y,
      sign: 1,
    };
  }
  const whole = rangeOf(scroller)[axis] + viewSizeOf(scroller)[axis];
  return {
    before: voids[axis][originOf(scroller, axis)],
    length: whole - voids[axis][0] - voids[axis][1],
    size: sizeOf(scroller)[axis],
    sign: signsOf(scroller)[axis],
  };
}

/** The position that puts the content at `fraction` at `view` in the scroller. */
export const positionFor = (parts: Parts, voids: Box, fraction: Point, view: Point): Point =>
  perAxis((axis) => {
    const { before, length, size, sign } = termsOf(parts, voids, axis);
    return (before + fraction[axis] * length - view[axis] * size) * sign;
  });

/** The fraction of the content that is now at `view` in the scroller. */
export const fractionAt = (parts: Parts, voids: Box, view: Point): Point =>
  perAxis((axis) => {
    const { before, length, size, sign } = termsOf(parts, voids, axis);
    return length > 0
      ? (positionOf(parts.scroller)[axis] * sign - before + view[axis] * size) / length
      : 0;
  });
