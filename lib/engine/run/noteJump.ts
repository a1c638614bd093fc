import { now } from '../../dom/frames.js';
import { movingScrollerIn } from '../../reader/activity.js';
import { stoppedAt } from './tolerance.js';

/** The kit is about to jump. A glide that is under way, as after a key, may run on past that. */
export function noteJump(scroller: Element): void {
  if (movingScrollerIn(scroller) === scroller) stoppedAt.set(scroller, now());
}
