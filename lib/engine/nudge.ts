import type { Point } from '../geometry/axes.js';
import { legOn } from '../geometry/leg.js';
import { runs } from './claims.js';
import { write } from './write.js';

/** Whether a scroll that someone asked for is bringing `target` into view, or keeping it there. */
export const isHeld = (target: Element): boolean =>
  [...runs].some((run) => !run.background && run.target === target);

/**
 * A background correction: jumps, unless a scroll that someone asked for is moving the scroller or
 * holding a target in it. Tells whether it did.
 */
export function nudge(scroller: Element, to: Partial<Point>): boolean {
  const isTaken = [...runs].some(
    (run) => !run.background && legOn(run.legs, scroller) && (run.phase !== 'hold' || run.target),
  );
  if (!isTaken) write(scroller, { x: NaN, y: NaN, ...to });
  return !isTaken;
}
