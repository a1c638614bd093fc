import { isPage } from '../dom/tree.js';
import { AXES, clamp, gap, perAxis, type Axis, type Point } from './axes.js';
import { rectOf } from './box.js';
import { styleOf } from './style.js';
import { hasRange, positionOf, rangeOf, signsOf, SLACK, viewSizeOf } from './view.js';

/** One scroller's share of a scroll. An axis that is to stay put has NaN for its goal and reach. */
export interface ScrollPlan {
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

export function planFor(
  scroller: Element,
  goal: Point,
  at: Point = positionOf(scroller),
  place: Point = { x: 0, y: 0 },
): ScrollPlan {
  const range = rangeOf(scroller);
  const signs = signsOf(scroller);
  const size = viewSizeOf(scroller);
  const locks = isPage(scroller) ? [scroller, scroller.ownerDocument.body] : [scroller];
  const reach = perAxis((axis) => {
    // The range is rounded, so the position itself may lie a little beyond it.
    const bounds = [0, range[axis] * signs[axis], at[axis]];
    return clamp(goal[axis], Math.min(...bounds), Math.max(...bounds));
  });
  const shape = [size.x, size.y, ...locks.map((each) => styleOf(each).overflow)].join();
  return { scroller, at, goal, reach, range, place, shape };
}

const remaining = ({ at, goal, reach }: ScrollPlan, axis: Axis): number =>
  Math.min(gap(at[axis], goal[axis]), gap(at[axis], reach[axis])) || 0;

/** Whether a plan is to take its scroller as far down as it goes. */
export const isToBottom = ({ goal, range }: ScrollPlan): boolean => goal.y >= range.y;

/** The longest way that any scroller has yet to go. */
export const distanceOf = (plans: ScrollPlan[]): number =>
  Math.max(0, ...plans.flatMap((plan) => AXES.map((axis) => remaining(plan, axis))));

/** The way from a plan's position to its goal or its reach, down or else across; negative for up or left. */
export const signedDistanceOf = (plan: ScrollPlan | undefined, to: 'goal' | 'reach'): number =>
  Math.round((plan && (plan[to].y - plan.at.y || plan[to].x - plan.at.x)) || 0);

/** Within 1 px; or within 2 of the range's end, which is the difference of two rounded sizes. */
export const isThere = (plan: ScrollPlan): boolean =>
  AXES.every(
    (axis) =>
      remaining(plan, axis) <= (gap(plan.reach[axis], 0) > plan.range[axis] - 1 ? SLACK : 1),
  );

export const planOn = (
  plans: ScrollPlan[],
  scroller: Element | undefined,
): ScrollPlan | undefined => plans.find((plan) => plan.scroller === scroller);

/** The innermost plan that can move: the scroller that a scroll is really about. */
export const mainPlanOf = (plans: ScrollPlan[]): ScrollPlan | undefined =>
  plans.find((plan) => hasRange(plan.range)) ?? plans.at(-1);

/** Whether a scroller has joined, or any differs by more than half a pixel in this respect. */
export const differ = (
  before: ScrollPlan[],
  after: ScrollPlan[],
  key: 'at' | 'reach' | 'range',
): boolean =>
  after.some((plan) => {
    const old = planOn(before, plan.scroller);
    return !old || AXES.some((axis) => gap(old[key][axis], plan[key][axis]) > 0.5);
  });

/** A digest of where an element is and how far its scrollers go, taken without reading any style. */
export const layoutDigestOf = (element: Element | undefined, plans: ScrollPlan[]): string =>
  JSON.stringify([element && rectOf(element), plans.map((plan) => rangeOf(plan.scroller))]);
