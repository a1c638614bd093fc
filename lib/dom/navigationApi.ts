/** Missing in older engines. */
export const navigationApi = (): Navigation | undefined => (window as Partial<Window>).navigation;

/** Whether this document was loaded by a reload, Back or Forward. */
export function wasLoadedAgain(): boolean {
  const [entry] = (performance as Partial<Performance>).getEntriesByType?.('navigation') ?? [];
  return ['reload', 'back_forward'].includes((entry as PerformanceNavigationTiming)?.type);
}
