import { cancelFrame, now, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { createTimer } from '../dom/timer.js';

/** The second click of a double click comes within this long, and has to find the page as it was. */
export const DOUBLE_CLICK_MS = 400;
/** A smooth scroll that a script has asked for is under way within this many frames. */
const STILL_FRAMES = 5;
/** Longer than a browser's longest smooth scroll. */
const LIMIT_MS = 2000;

/**
 * Calls back once what `measure` gives has stopped changing, so that whatever the app or the browser
 * is doing has had its way. It waits `atLeast` ms, and is no longer patient some time after that.
 */
export function whenStill(
  element: Element,
  measure: () => unknown,
  onStill: () => void,
  atLeast = 0,
): Cleanup {
  const earliest = now() + atLeast;
  const limit = createTimer(finish);
  const stop = combine(limit.clear, () => cancelFrame(look));
  let last: string | undefined;
  let stillFrames = 0;

  function look(): void {
    const seen = JSON.stringify(measure());
    stillFrames = seen === last ? stillFrames + 1 : 0;
    last = seen;
    if (stillFrames >= STILL_FRAMES && now() >= earliest) finish();
    else requestFrame(look, element);
  }

  function finish(): void {
    stop();
    onStill();
  }

  limit.set(atLeast + LIMIT_MS);
  requestFrame(look, element);
  return stop;
}
