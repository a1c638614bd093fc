import { asRouted, currentAddress, isSamePath } from './address.js';

/** How this document was loaded. */
export const loadOf = (): Partial<PerformanceNavigationTiming> =>
  (performance as Partial<Performance>).getEntriesByType?.('navigation')[0] ?? {};

/** Whether this is still the page that the document was loaded with. */
export function isLoadedPage(): boolean {
  const { name = '' } = loadOf();
  // Older engines give the name "document".
  return !name.includes('/') || isSamePath(asRouted(new URL(name)), currentAddress());
}

/** Whether this page was loaded by a reload, Back or Forward. */
export const wasLoadedAgain = (): boolean =>
  /reload|back_forward/.test(loadOf().type ?? '') && isLoadedPage();
