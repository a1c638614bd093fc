import { createTimer } from '../../dom/timer.js';
import { viewOf } from '../../dom/tree.js';
import { REST_MS } from '../../reader/activity.js';
import type { Gesture } from '../../reader/gestures.js';
import { onInput } from '../../reader/input.js';

/**
 * The compositor scrolls by itself, so a move can be seen before the event of the input behind it.
 * For a move around `element` that has just been seen, tells of that input, or that there was none.
 */
export function awaitLateInput(element: Element, tell: (gesture?: Gesture) => void): void {
  const view = viewOf(element);
  const seenAt = view.performance.now();
  const timer = createTimer(conclude);
  const unlisten = onInput(view, ({ scrolls, event }) => {
    if (scrolls && event.timeStamp <= seenAt) conclude(scrolls);
  });
  timer.set(REST_MS);

  function conclude(gesture?: Gesture): void {
    timer.clear();
    unlisten();
    tell(gesture);
  }
}
