import { AXES, clamp, gap, perAxis } from '../geometry/axes.js';
import { distanceOf, isThere, mainLegOf, type Leg } from '../geometry/leg.js';
import type { Driver } from './driver.js';
import { easings, type EasingFunction } from './easings.js';
import { now } from './frames.js';
import { attempt } from './report.js';
import { move } from './write.js';

/** A shift of more px than this, with less than a glide's time left, would look like a jump. */
const VISIBLE_SHIFT = 40;
export const GLIDE_MS = 200;

/**
 * Writes a position in each frame; a duration of 0 jumps. `glides` bounds how often a late shift
 * may lengthen the trip, so that a target which never rests is caught all the same.
 */
export function timedDriver(
  legs: Leg[],
  duration: number,
  easing: EasingFunction = easings.easeOutQuad,
  glides = 3,
): Driver {
  const start = now();
  const origins = (from: Leg[]) => new Map(from.map((leg) => [leg.scroller, leg.at]));
  let from = origins(legs);
  let left = distanceOf(legs);
  let elapsed = 0;
  let eased = 0;
  let easedAtAim = 0;

  const driver: Driver = {
    movedAt: start,

    step(legs, time = now()) {
      elapsed = Math.max(elapsed, time - start);
      if (elapsed < duration) eased = attempt(() => easing(elapsed / duration)) ?? NaN;
      // An easing that throws or gives no number ends the animation, not the scroll.
      if (!Number.isFinite(eased)) duration = 0;
      const isOver = elapsed >= duration;
      const share = (eased - easedAtAim) / (1 - easedAtAim || 1);

      for (const leg of legs) {
        const { at, reach, scroller } = leg;
        const origin = from.get(scroller) ?? at;
        const to = perAxis((axis) => origin[axis] + (reach[axis] - origin[axis]) * share);
        if (!isOver && leg !== mainLegOf(legs) && isThere(leg)) continue;
        move(leg, isOver ? leg.goal : to);
        const isObeyed = AXES.every((axis) => !(gap(leg.at[axis], to[axis]) > 2));
        if (!isOver && (isObeyed || leg.at.x !== at.x || leg.at.y !== at.y)) driver.movedAt = time;
      }
      left = distanceOf(legs);
      return isOver ? 'finished' : 'moving';
    },

    reaim(legs) {
      const isLate = duration > 0 && (duration - elapsed < GLIDE_MS || eased > 0.98);
      if (isLate && glides && distanceOf(legs) > left + VISIBLE_SHIFT) {
        return timedDriver(legs, clamp(duration - elapsed, GLIDE_MS, 600), undefined, glides - 1);
      }
      from = origins(legs);
      easedAtAim = eased;
      return driver;
    },
  };
  return driver;
}
