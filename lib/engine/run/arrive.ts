import { distanceOf } from '../../geometry/plan.js';
import { move } from '../drivers/write.js';
import { moveFocus } from '../target/moveFocus.js';
import type { Aim } from './aim.js';
import { isField } from './input.js';
import type { Scroll } from './phase.js';

/** Takes up the last fraction of a pixel, and moves the focus unless the reader has begun to type. */
export function arrive(
  { options, destination, tolerance }: Scroll,
  { element, plans }: Aim,
  isRough: boolean,
  focusedAtStart: Element | null,
): void {
  if (isRough && distanceOf(plans)) for (const plan of plans) move(plan);
  tolerance.windDown();
  const focused = document.activeElement;
  const isTyping = focused !== focusedAtStart && isField(focused);
  if (options.focus && destination.isTarget && !isTyping) moveFocus(element);
}
