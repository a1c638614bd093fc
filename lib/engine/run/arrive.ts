import { distanceOf } from '../../geometry/plan.js';
import { move } from '../drivers/write.js';
import type { Aim } from './aim.js';
import type { Scroll } from './phase.js';

/**
 * Takes up the last fraction of a pixel, and moves the focus unless the reader or the app has moved it
 * elsewhere on the way.
 * Tells whether the focus belongs on the target from now on.
 */
export function arrive(
  { options, destination, tolerance, focusReturn }: Scroll,
  { element, plans }: Aim,
  isRough: boolean,
  focusedAtStart: Element | null,
): boolean {
  for (const plan of isRough ? plans : []) {
    // A write that rounds to the same position would only swallow the animation's `scrollend`.
    if (distanceOf([plan]) * window.devicePixelRatio > 0.5) move(plan);
  }
  tolerance.windDown();
  if (!options.focus || !destination.focus) return false;
  const { activeElement: focused, body } = element.ownerDocument;
  const wasMoved =
    focused &&
    ![body, element, focusedAtStart].includes(focused) &&
    !focusReturn.isTo(focused, element);
  if (!wasMoved) destination.focus(element);
  return !wasMoved;
}
