// The engine does not ask the record in lib/reader/ who has moved a scroller, for three reasons.
// The record listens to every scroll event, and a scroll that the browser animates is to need no
// script on the way. It does not know where the target lies, which is what tells anchoring from a
// scroll when the range stays the same. And what follows is no finding of who made a move: these are
// moves by scripts, such as a router's, that a scroll goes on through all the same.
import { countFrames, now } from '../../dom/frames.js';
import { combine, type Cleanup } from '../../dom/listen.js';
import { gap, type Point } from '../../geometry/axes.js';
import type { ScrollPlan } from '../../geometry/plan.js';

const TOLERANCE_MS = 250;
/** Scroll anchoring may answer a layout shift, and momentum show itself, this many frames late. */
const LATE_FRAMES = 3;
/** The most that a dying glide covers in a frame. */
const MOMENTUM_STEP = 250;

/** When each scroller's animation was last cut short. The compositor may run a frame or two on. */
export const stoppedAt: WeakMap<Element, number> = new WeakMap();

export const wasJustStopped = (scroller: Element): boolean =>
  now() < (stoppedAt.get(scroller) ?? -Infinity) + TOLERANCE_MS;

/** Knows the disturbances after which a foreign move is not taken for a change of mind. */
export interface Tolerance {
  /** Tolerates any move, for a moment or for `ms`. */
  begin(ms?: number): void;
  /** Gives one that was begun without an end the usual length, from now. */
  windDown(): void;
  /** Notes where the scrollers were when the scroll set out. */
  noteStart(plans: ScrollPlan[]): void;
  /** Notes that the layout has shifted by this many px. */
  noteShift(px: number): void;
  /** Whether a glide that was under way at the start, such as a smooth-scroll library's, has moved on to `plan.at`. */
  hasGlided(plan: ScrollPlan): boolean;
  /** Whether a foreign move from `from` to `plan.at` is tolerated. */
  covers(plan: ScrollPlan, from: Point): boolean;
  /** A foreign move is likely just now, and worth looking for in every frame. */
  isAlert(): boolean;
  stop: Cleanup;
}

const distanceBetween = (a: Point, b: Point): number => Math.max(gap(a.x, b.x), gap(a.y, b.y));

/** The first `frames` tolerate any move. They are counted, since a page that is starting has long tasks. */
export function createTolerance(frames = 0): Tolerance {
  const opening = countFrames(frames);
  const setOut = countFrames();
  const shifted = countFrames();
  let until = 0;
  /** The latest shifts. A virtual list makes up for several of them in one move. */
  let shifts: number[] = [];
  let glideUntil = 0;
  let glides = new Map<Element, Point>();

  function isMomentum({ scroller, at }: ScrollPlan): boolean {
    const last = glides.get(scroller);
    // A jump to the very top is someone's decision, even from close by.
    const mayGlide = now() < glideUntil || (setOut.isCounting() && (at.x || at.y));
    if (!last || !mayGlide || distanceBetween(last, at) > MOMENTUM_STEP) return false;
    glides.set(scroller, at);
    glideUntil = now() + TOLERANCE_MS;
    return true;
  }

  return {
    hasGlided: (plan) =>
      !!distanceBetween(glides.get(plan.scroller) ?? plan.at, plan.at) && isMomentum(plan),
    begin(ms = TOLERANCE_MS) {
      until = Math.max(until, now() + ms);
    },
    windDown() {
      until = Math.min(until, now() + TOLERANCE_MS);
    },
    noteStart(plans) {
      glides = new Map(plans.map((plan) => [plan.scroller, plan.at]));
      setOut.start(LATE_FRAMES);
    },
    noteShift(px) {
      shifts = [px, ...(shifted.isCounting() ? shifts.slice(0, LATE_FRAMES) : [])];
      shifted.start(LATE_FRAMES);
    },
    covers: (plan, from) =>
      isMomentum(plan) ||
      opening.isCounting() ||
      now() < until ||
      wasJustStopped(plan.scroller) ||
      (shifted.isCounting() &&
        distanceBetween(from, plan.at) <= shifts.reduce((sum, px) => sum + px, 2)),
    isAlert: () =>
      [opening, setOut, shifted].some((each) => each.isCounting()) ||
      now() < Math.max(until, glideUntil),
    stop: combine(opening.stop, setOut.stop, shifted.stop),
  };
}
