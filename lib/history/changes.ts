import { forAllCopies } from '../dom/forAllCopies.js';
import { combine, listen } from '../dom/listen.js';
import { share, type Subscribe } from '../dom/share.js';
import { createTimer } from '../dom/timer.js';
import { currentCause } from '../reader/input.js';
import { watchClicks } from './clicks.js';
import { navigationApi } from './entries.js';

/** How the present entry became that. `leaving` comes before Back or Forward, where the engine tells. */
export type HistoryChange = NavigationType | 'leaving';

const traversal: { to?: string | undefined } = /* @__PURE__ */ forAllCopies('traversal', {});

/** Tells of each change of entry, once. Without the Navigation API, a script's writes go unheard. */
export const onHistoryChange: Subscribe<Window, HistoryChange> = /* @__PURE__ */ share(
  (view, emit) => {
    const navigation = navigationApi();
    const clicks = watchClicks();
    /** Set for the rest of a task in which the Navigation API has told of a change. */
    const told = createTimer(() => {});

    function tell(change: HistoryChange): void {
      if (change === 'traverse') traversal.to = location.href;
      if (change === 'push') traversal.to = undefined;
      emit(change);
    }

    return combine(
      clicks.stop,
      told.clear,
      listen<NavigateEvent>(navigation, 'navigate', ({ navigationType }) => {
        if (navigationType === 'traverse') tell('leaving');
      }),
      listen<NavigationCurrentEntryChangeEvent>(
        navigation,
        'currententrychange',
        ({ navigationType }) => {
          told.set(0);
          if (navigationType) tell(navigationType);
        },
      ),
      // The API may be there and say nothing, as in a private window of Safari 26.
      listen(view, 'popstate', () => {
        const { link } = clicks;
        clicks.link = undefined;
        // A plain anchor fires `popstate` too, as its click ends.
        const isAnchor = link?.href === location.href && !link.event.defaultPrevented;
        if (!told.isSet()) tell(isAnchor ? 'push' : 'traverse');
      }),
    );
  },
);

/** A router may commit Back or Forward in its own listener, before the kit's has run. */
export const isPopping = (): boolean => currentCause().event?.type === 'popstate';

/** Whether the page that is being committed was reached by Back or Forward. Someone has to be subscribed. */
export function takeTraversal(): boolean {
  const isTraversal = traversal.to === location.href || isPopping();
  traversal.to = undefined;
  return isTraversal;
}
