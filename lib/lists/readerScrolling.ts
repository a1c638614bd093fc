import type { Cleanup } from '../dom/listen.js';
import { viewOf } from '../dom/tree.js';
import { scrollingAround, watchReader } from '../reader/activity.js';

let lingering: Cleanup | undefined;

/** Keeps the reader watched for a row, which may be about to be scrolled out of a virtual list and back. */
export function watchReaderFor(row: () => Element | undefined): Cleanup {
  const stop = watchReader(viewOf(row() ?? document.documentElement), () => {});
  return () => {
    const last = row();
    const isScrolledOut = last && scrollingAround(last);
    lingering?.();
    lingering = isScrolledOut ? stop : void stop();
  };
}
