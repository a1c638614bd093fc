import { combine, listen, type Cleanup } from '../dom/listen.js';
import { navigationApi } from '../dom/navigationApi.js';
import { currentCause } from '../reader/input.js';

/** Those who want to know when a wired router has rendered a navigation. */
export const commitWatchers: Set<() => void> = new Set();

let traversedTo: string | undefined;

/** Notes Back and Forward, after which the restored position stands. */
export const watchTraversals = (): Cleanup =>
  combine(
    listen(window, 'popstate', () => (traversedTo = location.href)),
    // This comes first, and a router may commit in its own `popstate` listener.
    listen<NavigationCurrentEntryChangeEvent>(
      navigationApi(),
      'currententrychange',
      ({ navigationType }) => {
        if (navigationType === 'traverse') traversedTo = location.href;
        if (navigationType === 'push') traversedTo = undefined;
      },
    ),
  );

/** Whether the page that is being committed was reached by Back or Forward. */
export function takeTraversal(): boolean {
  const isTraversal = traversedTo === location.href || currentCause().event?.type === 'popstate';
  traversedTo = undefined;
  return isTraversal;
}
