import type { PageView } from '../engine/run/phase.js';
import { currentCause } from '../reader/input.js';
import { currentAddress, trimSlash } from './address.js';
import { onHistoryChange } from './changes.js';

/** Gives a function that tells whether the address still names the page that it names now. */
export function markPage(): () => boolean {
  const pathOf = (): string => trimSlash(currentAddress().pathname);
  const path = pathOf();
  return () => pathOf() === path;
}

/**
 * Watches the page view of this moment. Its signal aborts on Back, Forward or another page. Work that
 * `isLeaving` for another page itself is ended by Back and Forward alone.
 */
export function watchPageView(isLeaving?: boolean): PageView {
  const view = new AbortController();
  const cause = currentCause().event;
  const isShown = markPage();
  const check = (): void => {
    if (!isLeaving && !isShown()) view.abort();
  };
  return {
    signal: view.signal,
    check,
    hash: () => currentAddress().hash,
    stop: onHistoryChange(window, (change) => {
      // The app may have heard of this very change first, and begun the work for the new entry.
      if (cause && cause === currentCause().event) return check();
      if (change === 'leaving' || change === 'traverse') view.abort(change);
      else check();
    }),
  };
}
