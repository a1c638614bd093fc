import { listen } from '../dom/listen.js';
import { attempt } from '../dom/report.js';
import { addressing, currentAddress, hasHash, markHandled, withHash } from './address.js';
import { navigationApi } from './entries.js';
import type { ScrollRouter } from './router.js';

/** Writes the entry's classic state, which would otherwise erase its navigation state. */
function keepingState(write: () => void): void {
  const navigation = navigationApi();
  const state: unknown = navigation?.currentEntry?.getState();
  write();
  if (state !== undefined) navigation?.updateCurrentEntry({ state });
}

/** Writes `hash` through `history`, whose methods routers replace in order to hear of it. */
export function writeHash(hash: string, replace: boolean, state: unknown = history.state): void {
  const { pathname, search } = currentAddress();
  const whole = addressing.isInHash ? `#${pathname}${search}${hash}` : hash;
  const href = withHash(location.href, whole);
  keepingState(() => history[replace ? 'replaceState' : 'pushState'](state, '', href));
}

/** The kit's latest navigation, for as long as the browser may yet be asked to indicate its fragment. */
let open: NavigateEvent | undefined;

/**
 * Navigates within this document as a plain anchor does, but with no jump, no move of the focus and
 * no `popstate`. Tells whether the app has let it. One that `isQuiet` is none of the app's business.
 */
function navigateTo(href: string, replace: boolean, isQuiet?: boolean): boolean {
  const navigation = navigationApi() as Navigation;
  let own: NavigateEvent | undefined;
  const unlisten = listen<NavigateEvent>(
    navigation,
    'navigate',
    (event) => {
      if (own) return;
      own = event;
      if (isQuiet) event.stopImmediatePropagation();
      if (!event.canIntercept || event.defaultPrevented) return event.preventDefault();
      event.intercept({ scroll: 'manual', focusReset: 'manual' });
      open = event;
    },
    { capture: true },
  );
  const { committed, finished } = navigation.navigate(href, {
    history: replace ? 'replace' : 'push',
    state: navigation.currentEntry?.getState() as unknown,
  });
  unlisten();
  // A navigation that follows aborts this one, which has done its work by then.
  for (const promise of [committed, finished]) promise?.catch(() => {});
  void Promise.resolve().then(() => (open = undefined));
  return !!own && !own.defaultPrevented;
}

/** Puts `hash` in the address, unless it is there already. False if the app has refused it. */
export function setHash(
  hash: string,
  options: { replace: boolean; passive?: boolean },
  router: Pick<ScrollRouter, 'setHash'> | undefined,
): boolean {
  if (hasHash(hash)) return true;
  const { replace, passive } = options;
  const navigation = navigationApi();
  // A navigation would lose the state that a router keeps in the entry, and cannot take a hash away.
  const canNavigate =
    navigation?.currentEntry &&
    history.state === null &&
    !addressing.isInHash &&
    (hash || !passive);
  let isTaken = true;
  // Safari throws when history is written too often, and a sandboxed frame always does.
  attempt(() => {
    if (router?.setHash) router.setHash(hash, options);
    else if (passive && navigation?.transition) return;
    else if (canNavigate) isTaken = navigateTo(withHash(location.href, hash || '#'), replace);
    else writeHash(hash, replace);
  });
  markHandled();
  return isTaken;
}

/**
 * Gives a way to make the browser jump to the address's fragment and match it with `:target`, if there
 * is one. It is part of the click's own navigation where that is still open. Else it takes a second
 * one, if that `isWorthIt`.
 */
export function fragmentJump(isWorthIt: () => boolean): (() => void) | undefined {
  const navigation = navigationApi();
  // A router's navigation that is under way must not be aborted, and ends with such a jump itself.
  if (!open && !(navigation?.currentEntry && !navigation.transition && isWorthIt()))
    return undefined;
  return () => {
    const state: unknown = history.state;
    if (!open) navigateTo(location.href, true, true);
    try {
      open?.scroll();
    } catch {
      // The engine has not committed it yet, and so has no safe way.
    }
    open = undefined;
    if (state === null) return;
    // Not through `history`, or a router would hear of it.
    attempt(() => keepingState(() => History.prototype.replaceState.call(history, state, '')));
  };
}
