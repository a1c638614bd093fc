import { AXES, clamp, gap, perAxis, type Axis, type Point } from './axes.js';
import { rectOf } from './box.js';
import { clientSizeOf, hasRange, positionOf, rangeOf, signsOf } from './scroller.js';
import { styleOf } from './style.js';
import { isPage } from './tree.js';

/** One scroller's share of a scroll. An axis that is to stay put has NaN for its goal and reach. */
export interface Leg {
  scroller: Element;
  /** The position when last read or written. */
  at: Point;
  /** The position wanted. It is not clamped: the browser knows the range better. */
  goal: Point;
  /** The goal, clamped to the range. */
  reach: Point;
  range: Point;
  /** Where the target lies in the content. Layout changes this, and scrolling does not. */
  place: Point;
  /** Changes when the scroller is resized, locked or unlocked. */
  shape: string;
  /** The target is wholly in view in this scroller, without moving it. */
  inView?: boolean;
}

export function legTo(
  scroller: Element,
  goal: Point,
  at: Point = positionOf(scroller),
  place: Point = { x: 0, y: 0 },
): Leg {
  const range = rangeOf(scroller);
  const signs = signsOf(scroller);
  const size = clientSizeOf(scroller);
  const locks = isPage(scroller) ? [scroller, scroller.ownerDocument.body] : [scroller];
  const reach = perAxis((axis) => {
    // The range is rounded, so the position itself may lie a little beyond it.
    const bounds = [0, range[axis] * signs[axis], at[axis]];
    return clamp(goal[axis], Math.min(...bounds), Math.max(...bounds));
  });
  const shape = [size.x, size.y, ...locks.map((each) => styleOf(each).overflow)].join();
  return { scroller, at, goal, reach, range, place, shape };
}

const remaining = ({ at, goal, reach }: Leg, axis: Axis): number =>
  Math.min(gap(at[axis], goal[axis]), gap(at[axis], reach[axis])) || 0;

/** The longest way that any scroller has yet to go. */
export const distanceOf = (legs: Leg[]): number =>
  Math.max(0, ...legs.flatMap((leg) => AXES.map((axis) => remaining(leg, axis))));

/** Within 1 px; or within 2 of the range's end, which is the difference of two rounded sizes. */
export const isThere = (leg: Leg): boolean =>
  AXES.every(
    (axis) => remaining(leg, axis) <= (gap(leg.reach[axis], 0) > leg.range[axis] - 1 ? 2 : 1),
  );

export const legOn = (legs: Leg[], scroller: Element | undefined): Leg | undefined =>
  legs.find((leg) => leg.scroller === scroller);

/** The innermost leg that can move: the scroller that a scroll is really about. */
export const mainLegOf = (legs: Leg[]): Leg | undefined =>
  legs.find((leg) => hasRange(leg.range)) ?? legs.at(-1);

/** Whether a scroller has joined, or any differs by more than half a pixel in this respect. */
export const differ = (before: Leg[], after: Leg[], key: 'at' | 'reach' | 'range'): boolean =>
  after.some((leg) => {
    const old = legOn(before, leg.scroller);
    return !old || AXES.some((axis) => gap(old[key][axis], leg[key][axis]) > 0.5);
  });

/** A digest of where an element is and how far its scrollers go, taken without reading any style. */
export const glanceAt = (element: Element | undefined, legs: Leg[]): string =>
  JSON.stringify([element && rectOf(element), legs.map((leg) => rangeOf(leg.scroller))]);
