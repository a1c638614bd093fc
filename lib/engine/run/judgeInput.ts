import type { ScrollPlan } from '../../geometry/plan.js';
import { hasRange } from '../../geometry/scroller.js';
import type { ScrollOptions } from '../options/types.js';
import { isPress, isScrollInput } from './input.js';

/** With nothing focused, keys go to whichever scroller was last used. */
const concerns = (event: Event, plans: ScrollPlan[]): boolean =>
  (event.type === 'keydown' && event.target === document.body) ||
  plans.some((plan) => hasRange(plan.range) && event.composedPath().includes(plan.scroller));

/**
 * What the reader's input means for a scroll that is travelling, if anything.
 * - `end`: the reader takes over.
 * - `overrule`: it is about to move the scroller, and the scroll goes on regardless.
 * - `endure`: it may move the scroller, and that would be no reason to stop.
 */
export function judgeInput(
  event: Event,
  plans: ScrollPlan[],
  interrupt: ScrollOptions['interrupt'] = 'stop',
): 'end' | 'overrule' | 'endure' | undefined {
  const isScrolling = isScrollInput(event);
  if (!concerns(event, plans)) return undefined;
  if (interrupt === 'stop') return isScrolling ? 'end' : undefined;
  // An overlay scrollbar cannot be told from the content beneath it.
  if (!isScrolling) return isPress(event) ? 'endure' : undefined;
  // Preventing a touch's start would prevent taps too, and no engine lets a scrollbar be prevented.
  if (interrupt === 'block' && event.type !== 'touchstart') event.preventDefault();
  return event.defaultPrevented && !isPress(event) ? 'endure' : 'overrule';
}
