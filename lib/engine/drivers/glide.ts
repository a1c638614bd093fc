import { cancelFrame, requestFrame } from '../../dom/frames.js';
import { positionOf } from '../../geometry/view.js';
import { correctPosition } from '../run/correctPosition.js';

/** The way that is left shrinks to about a third in this time. */
const LAG_MS = 110;
const FRAME_MS = 16;

/** Eases toward a goal that keeps moving. Its speed depends on the distance alone, so it never restarts. */
export interface Glide {
  toward(y: number): void;
  stop(): void;
}

/** `mayStep` is asked before each write. */
export function createGlide(scroller: Element, mayStep: () => boolean): Glide {
  let goal = 0;
  let lastTime: number | undefined;

  function step(time: number): void {
    const elapsed = time - (lastTime ?? time - FRAME_MS);
    lastTime = undefined;
    if (!mayStep()) return;
    const from = positionOf(scroller).y;
    // Someone else has taken it further, to an end that has moved on.
    if (from > goal) return;
    const length = Math.max(2, (goal - from) * (1 - Math.exp(-elapsed / LAG_MS)));
    const isLast = from + length >= goal;
    if (!correctPosition(scroller, { y: isLast ? goal + 1 : from + length })) return;
    if (isLast || positionOf(scroller).y === from) return;
    lastTime = time;
    requestFrame(step, scroller);
  }

  return {
    toward(y) {
      goal = y;
      requestFrame(step, scroller);
    },
    stop() {
      lastTime = undefined;
      cancelFrame(step);
    },
  };
}
