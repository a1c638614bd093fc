import { forceRepaint } from '../../dom/writes.js';
import { clamp } from '../../geometry/axes.js';
import { distanceOf, isThere, type ScrollPlan } from '../../geometry/plan.js';
import { easings } from '../options/easings.js';
import type { RunOptions } from '../options/types.js';
import type { Driver } from './driver.js';
import { nativeDriver } from './nativeDriver.js';
import { timedDriver } from './timedDriver.js';

/** Nobody is watching, or they prefer no motion. Browsers animate a smooth scroll even then. */
export const mustJump = (): boolean =>
  document.visibilityState === 'hidden' ||
  !!(window as Partial<Window>).matchMedia?.('(prefers-reduced-motion: reduce)').matches;

/** Starts the driver that the options, and the reader's preference, call for. */
export function startDriver(plans: ScrollPlan[], options: RunOptions): Driver {
  const { duration = options.durationFor?.(plans), pace, easing, minDuration = 250 } = options;
  const { maxDuration = Math.max(3000, minDuration) } = options;
  const jumps = options.smooth === false || mustJump();

  if (!jumps && (duration ?? pace ?? easing) === undefined) return nativeDriver(plans);
  forceRepaint();
  const paced = clamp((distanceOf(plans) * (pace ?? 500)) / 1000, minDuration, maxDuration);
  return timedDriver(
    plans,
    jumps || plans.every(isThere) ? 0 : (duration ?? paced),
    typeof easing === 'function' ? easing : easings[easing ?? 'easeInOutQuad'],
  );
}
