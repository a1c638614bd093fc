import { now } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { isScrollInput, listenToInput } from '../engine/run/input.js';

/** A list renders the rows that a scroll has brought near within this long. */
const RECENT_MS = 250;

let users = 0;
let unlisten: Cleanup | undefined;
/** The reader's last input was one that scrolls. */
let isReaders = false;
let last: { target: EventTarget | null; time: number } | undefined;

const isUnderWay = (): boolean => isReaders && !!last && now() - last.time < RECENT_MS;

/** Whether the reader is scrolling something that `element` is in. */
export const isReaderScrolling = (element: Element): boolean =>
  isUnderWay() && !!(last?.target as Node | null)?.contains(element);

/** The kit is about to scroll, so the next scroll events are not the reader's. */
export function noteOwnScroll(): void {
  isReaders = false;
}

/** Keeps `isReaderScrolling` informed. Any number of rows share two subscriptions. */
export function watchReaderScrolling(): Cleanup {
  users++;
  unlisten ??= combine(
    listenToInput(window, (event) => (isReaders = isScrollInput(event))),
    listen(window, 'scroll', ({ target }) => {
      last = { target: target, time: now() };
    }),
  );
  return () => {
    // The only such row may just have been scrolled out of a virtual list, and will be back.
    if (--users || isUnderWay()) return;
    unlisten?.();
    unlisten = last = undefined;
  };
}
