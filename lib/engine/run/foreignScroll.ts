import { now, requestFrame } from '../../dom/frames.js';
import { AXES, clamp, gap, type Axis, type Point } from '../../geometry/axes.js';
import type { ScrollPlan } from '../../geometry/plan.js';

/** How far `at` is from where the engine left a scroller, or from the browser's way onward. */
function strayOf(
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

/**
 * Whether a scroller has made a move that is not the engine's. Given the plan as measured `after`
 * it, a move no larger than the layout shift that came with it is put down to scroll anchoring or
 * clamping.
 */
export const hasStrayed = (
  plan: ScrollPlan,
  at: Point,
  isAnimating?: boolean,
  after: ScrollPlan = plan,
): boolean =>
  AXES.some((axis) => {
    const shift =
      (gap(plan.place[axis], after.place[axis]) || 0) + gap(plan.range[axis], after.range[axis]);
    return strayOf(plan, at, axis, isAnimating) > (shift > 0.1 ? shift + 2 : 0.5);
  });

const TOLERANCE_MS = 250;

/** When each scroller's animation was last cut short. The compositor may run a frame or two on. */
export const stoppedAt: WeakMap<Element, number> = new WeakMap();

/** The time after a known disturbance, in which a stray move is not taken for someone else's. */
export interface Tolerance {
  begin(ms?: number): void;
  /** Gives one that was begun without an end the usual length, from now. */
  windDown(): void;
  covers(plan: ScrollPlan): boolean;
}

/** Its first `frames` are counted and not timed, since a page that is starting up has long tasks. */
export function createTolerance(frames = 0): Tolerance {
  let until = 0;
  const countDown = (): void => {
    if (--frames) requestFrame(countDown);
  };
  if (frames) requestFrame(countDown);
  return {
    begin(ms = TOLERANCE_MS) {
      until = Math.max(until, now() + ms);
    },
    windDown() {
      until = Math.min(until, now() + TOLERANCE_MS);
    },
    covers: (plan) =>
      frames > 0 ||
      now() < Math.max(until, (stoppedAt.get(plan.scroller) ?? -Infinity) + TOLERANCE_MS),
  };
}
