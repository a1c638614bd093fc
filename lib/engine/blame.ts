import { AXES, clamp, gap, type Axis, type Point } from '../geometry/axes.js';
import type { Leg } from '../geometry/leg.js';
import { now, requestFrame } from './frames.js';

/** How far `at` is from where the engine left a scroller, or from the browser's way onward. */
function strayOf(leg: Leg, at: Point, axis: Axis, isCoasting: boolean | undefined): number {
  const from = leg.at[axis];
  const to = leg.reach[axis];
  if (Number.isNaN(to)) return 0;
  return isCoasting
    ? gap(at[axis], clamp(at[axis], Math.min(from, to) - 2, Math.max(from, to) + 2))
    : gap(at[axis], from);
}

/**
 * Whether a scroller has made a move that is not the engine's. Given the leg as measured `after`
 * it, a move no larger than the layout shift that came with it is put down to scroll anchoring or
 * clamping.
 */
export const hasStrayed = (leg: Leg, at: Point, isCoasting?: boolean, after: Leg = leg): boolean =>
  AXES.some((axis) => {
    const shift =
      (gap(leg.place[axis], after.place[axis]) || 0) + gap(leg.range[axis], after.range[axis]);
    return strayOf(leg, at, axis, isCoasting) > (shift > 0.1 ? shift + 2 : 0.5);
  });

const GRACE_MS = 250;

/** When each scroller's animation was last cut short. The compositor may run a frame or two on. */
export const stoppedAt: WeakMap<Element, number> = new WeakMap();

/** The time after a known disturbance, in which a stray move is not taken for someone else's. */
export interface Grace {
  begin(ms?: number): void;
  /** Gives one that was begun without an end the usual length, from now. */
  windDown(): void;
  covers(leg: Leg): boolean;
}

/** Its first `frames` are counted and not timed, since a page that is starting up has long tasks. */
export function createGrace(frames = 0): Grace {
  let until = 0;
  const countDown = (): void => {
    if (--frames) requestFrame(countDown);
  };
  if (frames) requestFrame(countDown);
  return {
    begin(ms = GRACE_MS) {
      until = Math.max(until, now() + ms);
    },
    windDown() {
      until = Math.min(until, now() + GRACE_MS);
    },
    covers: (leg) =>
      frames > 0 || now() < Math.max(until, (stoppedAt.get(leg.scroller) ?? -Infinity) + GRACE_MS),
  };
}
