import { clamp } from '../geometry/axes.js';
import { differ, distanceOf, isThere, mainLegOf, type Leg } from '../geometry/leg.js';
import { positionOf } from '../geometry/scroller.js';
import type { Driver } from './driver.js';
import { now } from './frames.js';
import { stopAnimation, stopOwnAnimation } from './stopAnimation.js';
import { GLIDE_MS, timedDriver } from './timedDriver.js';
import { move } from './write.js';

/** An animation is over when it has not moved for this long, and then for this many frames. */
const STILL_MS = 120;
const STILL_FRAMES = 5;

/** Has the browser animate, off the main thread. */
export function nativeDriver(aimed: Leg[]): Driver {
  const whole = distanceOf(aimed);
  let left = whole;
  let speed = 0;
  let steps = 0;
  let stillFrames = 0;

  for (const leg of aimed) {
    if (!isThere(leg) || leg === mainLegOf(aimed)) move(leg, leg.goal, 'smooth');
  }

  const driver: Driver = {
    native: true,
    movedAt: now(),

    step(legs, frameTime) {
      const time = now();
      for (const leg of legs) leg.at = positionOf(leg.scroller);
      const distance = distanceOf(legs);
      const hasMoved = distance !== left;
      if (hasMoved) {
        speed = (left - distance) / Math.max(time - driver.movedAt, 8);
        left = distance;
        driver.movedAt = time;
        stillFrames = 0;
      }
      if (legs.every(isThere)) return 'finished';
      // The first step comes before the browser has had a frame.
      if (!steps++ || hasMoved) return 'coasting';
      if (frameTime) stillFrames++;
      if (stillFrames < STILL_FRAMES || time - driver.movedAt < STILL_MS) return 'moving';
      speed = 0;
      const neverRan = left === whole && !driver.hasRun;
      return neverRan || left < 4 || differ(aimed, legs, 'range') ? 'stalled' : 'stopped';
    },

    // A second smooth scroll would start again from a standstill. Ease out from this speed instead.
    reaim(legs) {
      driver.stop?.(legs);
      const distance = distanceOf(legs);
      const longest = clamp(distance, GLIDE_MS, 700);
      return timedDriver(legs, clamp((2 * distance) / Math.max(speed, 0.01), GLIDE_MS, longest));
    },

    stop(legs, isTakenOver) {
      if (whole) legs.forEach(isTakenOver ? stopOwnAnimation : stopAnimation);
    },
  };
  return driver;
}
