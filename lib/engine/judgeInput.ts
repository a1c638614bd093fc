import { hasRange } from '../geometry/scroller.js';
import type { Run } from './claims.js';
import { isPress, isScrollInput } from './input.js';
import type { ScrollOptions } from './types.js';

/** With nothing focused, keys go to whichever scroller was last used. */
const concerns = (event: Event, { legs }: Run): boolean =>
  (event.type === 'keydown' && event.target === document.body) ||
  legs.some((leg) => hasRange(leg.range) && event.composedPath().includes(leg.scroller));

/**
 * What the reader's input means for a scroll, if anything.
 * - `end`: the reader takes over.
 * - `overrule`: it is about to move the scroller, and the scroll goes on regardless.
 * - `endure`: it may move the scroller, and that would be no reason to stop.
 */
export function judgeInput(
  event: Event,
  run: Run,
  interrupt: ScrollOptions['interrupt'] = 'stop',
): 'end' | 'overrule' | 'endure' | undefined {
  const isScrolling = isScrollInput(event);
  if (run.phase !== 'travel') {
    const movesOn = isPress(event) || (event as KeyboardEvent).key === 'Tab';
    return isScrolling || (movesOn && run.phase === 'hold') ? 'end' : undefined;
  }
  if (!concerns(event, run)) return undefined;
  if (interrupt === 'stop') return isScrolling ? 'end' : undefined;
  // An overlay scrollbar cannot be told from the content beneath it.
  if (!isScrolling) return isPress(event) ? 'endure' : undefined;
  // Preventing a touch's start would prevent taps too, and no engine lets a scrollbar be prevented.
  if (interrupt === 'block' && event.type !== 'touchstart') event.preventDefault();
  return event.defaultPrevented && !isPress(event) ? 'endure' : 'overrule';
}
