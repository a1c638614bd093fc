import { AXES, gap, type Point } from '../../geometry/axes.js';
import { planOn } from '../../geometry/plan.js';
import { positionOf } from '../../geometry/view.js';
import { write } from '../drivers/write.js';
import { plansOf, runs } from './claims.js';

/** Whether a scroll that someone asked for is bringing `target` into view, or keeping it there. */
export const isHeld = (target: Element): boolean =>
  [...runs].some((run) => !run.background && run.isTarget && run.phase?.aim?.element === target);

/** Whether a scroll that someone asked for is moving `scroller`, or holding a target in it. */
export const isBeingScrolled = (scroller: Element): boolean =>
  [...runs].some(
    (run) =>
      !run.background &&
      planOn(plansOf(run), scroller) &&
      (run.phase?.name !== 'hold' || run.isTarget),
  );

/**
 * A background correction: jumps, unless the scroller is being scrolled.
 * Tells whether it did.
 */
export function correctPosition(scroller: Element, to: Partial<Point>): boolean {
  const isTaken = isBeingScrolled(scroller);
  const at = positionOf(scroller);
  // Even a write that changes nothing stops a fling.
  const isNeeded = AXES.some((axis) => gap(to[axis] ?? NaN, at[axis]) >= 0.5);
  if (!isTaken && isNeeded) write(scroller, { x: NaN, y: NaN, ...to });
  return !isTaken;
}
