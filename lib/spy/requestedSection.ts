import { forAllCopies } from '../dom/forAllCopies.js';
import { currentView } from '../history/changes.js';

/** The section that a link was last asked for. It is active until the reader scrolls. */
export interface SectionRequest {
  find(): Element | undefined;
  /** The page view that it was asked for in. */
  view: AbortSignal;
  hasArrived?: boolean;
  /** It holds only once the page has been put back to where a link lands that section. */
  isAwaited?: boolean;
  /** Where its scroller was last seen with the request holding. */
  position?: number;
}

export const requested: { current?: SectionRequest | undefined } = forAllCopies('request', {});
export const requestWatchers: Set<() => void> = forAllCopies('spies', new Set());

const notify = (): void => requestWatchers.forEach((watcher) => watcher());

/** Makes a section the active one. The function returned is to be told whether the scroll to it arrived. */
export function requestSection(find: SectionRequest['find']): (hasArrived: boolean) => void {
  const request: SectionRequest = (requested.current = { find, view: currentView() });
  notify();
  return (hasArrived) => {
    if (requested.current !== request) return;
    if (!hasArrived) requested.current = undefined;
    notify();
    request.hasArrived = true;
  };
}

/** After a reload or Back, the section that a link had led to is active again if the page returns to it. */
export function requestAgain(find: SectionRequest['find']): void {
  requested.current = { find, view: currentView(), hasArrived: true, isAwaited: true };
  notify();
}
