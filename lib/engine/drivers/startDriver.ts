import { clamp } from '../../geometry/axes.js';
import { distanceOf, isThere, type ScrollPlan } from '../../geometry/plan.js';
import { easings } from '../options/easings.js';
import type { ScrollOptions } from '../options/types.js';
import type { Driver } from './driver.js';
import { nativeDriver } from './nativeDriver.js';
import { timedDriver } from './timedDriver.js';
import { forceRepaint } from './write.js';

/** Starts the driver that the options, and the reader's preference, call for. */
export function startDriver(plans: ScrollPlan[], options: ScrollOptions): Driver {
  const { duration, pace, easing, minDuration = 250 } = options;
  const { maxDuration = Math.max(3000, minDuration) } = options;
  const jumps =
    options.smooth === false ||
    document.visibilityState === 'hidden' ||
    // Browsers animate a smooth scroll under this preference too.
    (window as Partial<Window>).matchMedia?.('(prefers-reduced-motion: reduce)').matches;

  if (!jumps && (duration ?? pace ?? easing) === undefined) return nativeDriver(plans);
  forceRepaint();
  const paced = clamp((distanceOf(plans) * (pace ?? 500)) / 1000, minDuration, maxDuration);
  return timedDriver(
    plans,
    jumps || plans.every(isThere) ? 0 : (duration ?? paced),
    typeof easing === 'function' ? easing : easings[easing ?? 'easeInOutQuad'],
  );
}
