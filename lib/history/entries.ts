import type { Cleanup } from '../dom/listen.js';

/** Missing in older engines. */
export const navigationApi = (): Navigation | undefined => (window as Partial<Window>).navigation;

/** How this document was loaded. */
export const loadOf = (): Partial<PerformanceNavigationTiming> =>
  (performance as Partial<Performance>).getEntriesByType?.('navigation')[0] ?? {};

/** Whether this document was loaded by a reload, Back or Forward. */
export const wasLoadedAgain = (): boolean => /reload|back_forward/.test(loadOf().type ?? '');

/** What the app, or its router, keeps in this entry. */
export const entryState = (): unknown => history.state;

/** Names this entry. Without the Navigation API, a router's key and the address have to do. */
export const entryKey = (): string =>
  navigationApi()?.currentEntry?.key ??
  `${(history.state as { key?: string } | null)?.key ?? ''} ${location.href}`;

/** Once its history is full, Firefox may lose an entry, and the key with it. */
export const isKeyLost = (): boolean => navigationApi()?.currentEntry === null;

/** Changes when an entry is added, and not when this one is replaced. */
export const entrySlot = (): unknown => navigationApi()?.currentEntry?.key ?? history.length;

/** Keeps the browser from restoring this entry's position, until the returned function is called. */
export function restoreByHand(): Cleanup {
  const mode = history.scrollRestoration;
  history.scrollRestoration = 'manual';
  return () => void (history.scrollRestoration = mode);
}
