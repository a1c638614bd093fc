import { forAllCopies } from '../dom/forAllCopies.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { share, type Subscribe } from '../dom/share.js';
import { clickedLink, currentCause, onInput } from '../reader/input.js';
import { navigationApi } from './entries.js';

/** How the present entry became that. `leaving` comes before Back or Forward, where the engine tells. */
export type HistoryChange = NavigationType | 'leaving';

const traversal: { to?: string | undefined } = /* @__PURE__ */ forAllCopies('traversal', {});

/** Tells of each change of entry, once. Without the Navigation API, a script's writes go unheard. */
export const onHistoryChange: Subscribe<Window, HistoryChange> = /* @__PURE__ */ share(
  (view, emit) => {
    const navigation = navigationApi();
    let clicked: string | undefined;

    function tell(change: HistoryChange): void {
      if (change === 'traverse') traversal.to = location.href;
      if (change === 'push') traversal.to = undefined;
      emit(change);
    }

    return combine(
      listen<NavigateEvent>(navigation, 'navigate', ({ navigationType }) => {
        if (navigationType === 'traverse') tell('leaving');
      }),
      listen<NavigationCurrentEntryChangeEvent>(
        navigation,
        'currententrychange',
        ({ navigationType }) => {
          if (navigationType) tell(navigationType);
        },
      ),
      // A plain anchor fires `popstate` too, as its click ends.
      !navigation &&
        onInput(view, (input) => {
          clicked = (clickedLink(input) as HTMLAnchorElement | undefined)?.href;
          if (clicked) setTimeout(() => input.event.defaultPrevented && (clicked = undefined));
        }),
      listen(view, 'popstate', () => {
        if (!navigation?.currentEntry) tell(clicked === location.href ? 'push' : 'traverse');
        clicked = undefined;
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

/** Tells when the reader, or a plain anchor, has changed the hash. */
export const onHashChange = (callback: () => void): Cleanup =>
  listen(window, 'hashchange', callback);
