import { now } from '../../dom/frames.js';
import { clamp, gap, perAxis } from '../../geometry/axes.js';
import {
  differ,
  distanceOf,
  isThere,
  isToBottom,
  mainPlanOf,
  type ScrollPlan,
} from '../../geometry/plan.js';
import { positionOf, shortfallOf } from '../../geometry/view.js';
import { wasJustStopped } from '../run/tolerance.js';
import type { Driver } from './driver.js';
import { stopAnimation, stopOwnAnimation } from './stopAnimation.js';
import { GLIDE_MS, timedDriver } from './timedDriver.js';
import { move } from './write.js';

/** An animation is over when it has not moved for this long, and then for this many frames. */
const STILL_MS = 120;
const STILL_FRAMES = 5;

/** Has the browser animate, off the main thread. */
export function nativeDriver(aimed: ScrollPlan[]): Driver {
  const whole = distanceOf(aimed);
  let left = whole;
  let speed = 0;
  let steps = 0;
  let stillFrames = 0;

  for (const plan of aimed) {
    if (isThere(plan) && plan !== mainPlanOf(aimed)) continue;
    // Chromium drops a smooth scroll to where one that it has just stopped was going.
    if (wasJustStopped(plan.scroller)) {
      const halfway = perAxis((axis) => (plan.at[axis] + plan.reach[axis]) / 2);
      move(plan, halfway, 'smooth');
    }
    move(plan, plan.goal, 'smooth');
  }

  const driver: Driver = {
    native: true,
    movedAt: now(),

    step(plans, frameTime) {
      const time = now();
      for (const plan of plans) plan.at = positionOf(plan.scroller);
      const distance = distanceOf(plans);
      const hasMoved = distance !== left;
      if (hasMoved) {
        speed = (left - distance) / Math.max(time - driver.movedAt, 8);
        left = distance;
        driver.movedAt = time;
        stillFrames = 0;
      }
      if (plans.every(isThere)) return 'finished';
      // The first step comes before the browser has had a frame.
      if (!steps++ || hasMoved) return 'animating';
      if (frameTime) stillFrames++;
      if (stillFrames < STILL_FRAMES || time - driver.movedAt < STILL_MS) return 'moving';
      speed = 0;
      const neverRan = left === whole && !driver.hasRun;
      // The last pixels of an earlier glide can cancel an animation before it has begun.
      const hardlyRan = left !== whole && gap(left, whole) < 4;
      const mayBeThere = plans.some((plan) => isToBottom(plan) && shortfallOf(plan.scroller));
      return neverRan || hardlyRan || mayBeThere || left < 4 || differ(aimed, plans, 'range')
        ? 'stalled'
        : 'stopped';
    },

    // A second smooth scroll would start again from a standstill. Ease out from this speed instead.
    reaim(plans) {
      driver.stop?.(plans);
      const distance = distanceOf(plans);
      const longest = clamp(distance, GLIDE_MS, 700);
      return timedDriver(plans, clamp((2 * distance) / Math.max(speed, 0.01), GLIDE_MS, longest));
    },

    stop(plans, isTakenOver) {
      if (whole) plans.forEach(isTakenOver ? stopOwnAnimation : stopAnimation);
    },
  };
  return driver;
}
