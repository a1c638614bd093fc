import type { ScrollPlan } from '../../geometry/plan.js';
import { hasRange } from '../../geometry/view.js';
import type { Input } from '../../reader/input.js';
import { takeoverBy } from '../../reader/takeover.js';
import type { ScrollOptions } from '../options/types.js';

/**
 * What the reader's input means for a scroll that is travelling, if anything.
 * - `end`: the reader takes over.
 * - `overrule`: it is about to move the scroller, and the scroll goes on regardless.
 * - `endure`: it may move the scroller, and that would be no reason to stop.
 */
export function judgeInput(
  input: Input,
  plans: ScrollPlan[],
  interrupt: ScrollOptions['interrupt'] = 'stop',
): 'end' | 'overrule' | 'endure' | undefined {
  const { kind, scrolls, event } = input;
  const within = plans.filter((plan) => hasRange(plan.range)).map((plan) => plan.scroller);
  if (interrupt === 'stop') return takeoverBy(input, { within }) && 'end';
  // An overlay scrollbar cannot be told from the content beneath it.
  if (!takeoverBy(input, { within, alsoBy: ['press'] })) return undefined;
  if (!scrolls) return 'endure';
  // Preventing a touch's start would prevent taps too, and no engine lets a scrollbar be prevented.
  if (interrupt === 'block' && event.type !== 'touchstart') event.preventDefault();
  return event.defaultPrevented && kind !== 'press' ? 'endure' : 'overrule';
}
