import { AXES, clamp, gap, type Axis, type Point } from '../../geometry/axes.js';
import type { ScrollPlan } from '../../geometry/plan.js';

/** How far `at` is from where the engine left a scroller, or from the browser's way onward. */
function foreignDistanceOf(
  plan: ScrollPlan,
  at: Point,
  axis: Axis,
  isAnimating: boolean | undefined,
): number {
  const from = plan.at[axis];
  const to = plan.reach[axis];
  if (Number.isNaN(to)) return 0;
  return isAnimating
    ? gap(at[axis], clamp(at[axis], Math.min(from, to) - 2, Math.max(from, to) + 2))
    : gap(at[axis], from);
}

/** How much the layout has changed on an axis between two measurements. */
export const shiftOf = (before: ScrollPlan, after: ScrollPlan, axis: Axis): number =>
  (gap(before.place[axis], after.place[axis]) || 0) + gap(before.range[axis], after.range[axis]);

/**
 * Whether a scroller has made a move that is not the engine's. Given the plan as measured `after`
 * it, a move no larger than the layout shift that came with it is put down to scroll anchoring or
 * clamping.
 */
export const wasMovedByOthers = (
  plan: ScrollPlan,
  at: Point,
  isAnimating?: boolean,
  after: ScrollPlan = plan,
): boolean =>
  AXES.some((axis) => {
    const shift = shiftOf(plan, after, axis);
    return foreignDistanceOf(plan, at, axis, isAnimating) > (shift > 0.1 ? shift + 2 : 0.5);
  });
