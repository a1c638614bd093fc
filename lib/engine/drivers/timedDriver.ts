import { now } from '../../dom/frames.js';
import { attempt } from '../../dom/attempt.js';
import { AXES, clamp, gap, perAxis } from '../../geometry/axes.js';
import {
  distanceOf,
  isThere,
  isToBottom,
  mainPlanOf,
  type ScrollPlan,
} from '../../geometry/plan.js';
import { noteBottom } from '../../geometry/view.js';
import { easings, type EasingFunction } from '../options/easings.js';
import type { Driver } from './driver.js';
import { move } from './write.js';

/** A shift of more px than this, with less than a glide's time left, would look like a jump. */
const VISIBLE_SHIFT = 40;
export const GLIDE_MS = 200;

/**
 * Writes a position in each frame; a duration of 0 jumps. `glides` bounds how often a late shift
 * may lengthen the scroll, so that a target which never rests is caught all the same.
 */
export function timedDriver(
  plans: ScrollPlan[],
  duration: number,
  easing: EasingFunction = easings.easeOutQuad,
  glides = 3,
): Driver {
  const start = now();
  const origins = (from: ScrollPlan[]) => new Map(from.map((plan) => [plan.scroller, plan.at]));
  let from = origins(plans);
  let left = distanceOf(plans);
  let elapsed = 0;
  let eased = 0;
  let easedAtAim = 0;

  const driver: Driver = {
    movedAt: start,

    step(plans, frameTime) {
      const time = frameTime ?? now();
      // Whatever else the same click causes still finds the page where it was.
      if (!frameTime && !elapsed && duration) return 'moving';
      elapsed = Math.max(elapsed, time - start);
      if (elapsed < duration) eased = attempt(() => easing(elapsed / duration)) ?? NaN;
      // An easing that throws or gives no number ends the animation, not the scroll.
      if (!Number.isFinite(eased)) duration = 0;
      const isOver = elapsed >= duration;
      const share = (eased - easedAtAim) / (1 - easedAtAim || 1);

      for (const plan of plans) {
        const { at, reach, scroller } = plan;
        const origin = from.get(scroller) ?? at;
        const to = perAxis((axis) => origin[axis] + (reach[axis] - origin[axis]) * share);
        if (!isOver && plan !== mainPlanOf(plans) && isThere(plan)) continue;
        move(plan, isOver ? plan.goal : to);
        if (isOver && isToBottom(plan)) noteBottom(scroller);
        const isObeyed = AXES.every((axis) => !(gap(plan.at[axis], to[axis]) > 2));
        if (!isOver && (isObeyed || plan.at.x !== at.x || plan.at.y !== at.y))
          driver.movedAt = time;
      }
      left = distanceOf(plans);
      return isOver ? 'finished' : 'moving';
    },

    reaim(plans) {
      const isLate = duration > 0 && (duration - elapsed < GLIDE_MS || eased > 0.98);
      if (isLate && glides && distanceOf(plans) > left + VISIBLE_SHIFT) {
        return timedDriver(plans, clamp(duration - elapsed, GLIDE_MS, 600), undefined, glides - 1);
      }
      from = origins(plans);
      easedAtAim = eased;
      return driver;
    },
  };
  return driver;
}
