import { combine, listen } from '../dom/listen.js';
import { attempt } from '../dom/attempt.js';
import { addressing, currentAddress, hasHash, markHandled, withHash } from './address.js';
import { currentEntry, navigationApi } from './entries.js';
import type { ScrollRouter } from './router.js';
import { keepingState, writeHash } from './writeHash.js';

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
    state: currentEntry()?.getState() as unknown,
  });
  unlisten();
  // A navigation that follows aborts this one, which has done its work by then.
  for (const promise of [committed, finished]) promise?.catch(() => {});
  void Promise.resolve().then(() => (open = undefined));
  return !!own && !own.defaultPrevented;
}

/**
 * Puts `hash` in the address, unless it is there already. False if the app has refused it. As for an
 * anchor, a bare `#` is another address than the one with no hash.
 */
export function setHash(
  hash: string,
  options: { replace: boolean; passive?: boolean },
  router: Pick<ScrollRouter, 'setHash'> | undefined,
): boolean {
  if (hash === '#' ? currentAddress().href.endsWith('#') : hasHash(hash)) return true;
  const { replace, passive } = options;
  // A navigation would lose the state that a router keeps in the entry, and cannot take a hash away.
  const canNavigate =
    currentEntry() && history.state === null && !addressing.inHash && (hash || !passive);
  let isTaken = true;
  // Safari throws when history is written too often, and a sandboxed frame always does.
  attempt(() => {
    if (router?.setHash) router.setHash(hash === '#' ? '' : hash, options);
    else if (passive && navigationApi()?.transition) return;
    else if (canNavigate) isTaken = navigateTo(withHash(location.href, hash || '#'), replace);
    else writeHash(hash, replace);
  });
  markHandled();
  return isTaken;
}

/** Has the browser itself go to the address that it is at, and keeps the app from hearing of that. */
function navigateUnheard(): void {
  const mute = (event: Event): void => event.stopImmediatePropagation();
  const unmute = combine(
    listen(window, 'popstate', mute),
    listen(navigationApi(), 'navigate', mute),
  );
  attempt(() => keepingState(() => location.replace(location.href)));
  unmute();
}

/**
 * Gives a way to make the browser jump to the address's fragment and match it with `:target`, if there
 * is one. It is part of the click's own navigation where that is still open. Else it takes a second
 * one, if that `isWorthIt`.
 */
export function fragmentJump(
  isWorthIt: () => boolean,
  isMarked: () => boolean,
): (() => void) | undefined {
  // A router's navigation that is under way must not be aborted, and ends with such a jump itself.
  if (!open && !(currentEntry() && !navigationApi()?.transition && isWorthIt())) return undefined;
  return () => {
    const state: unknown = history.state;
    if (!open) navigateTo(location.href, true, true);
    try {
      open?.scroll();
      // Firefox does it for a document's first fragment alone. With no `#`, this would be a reload.
      if (open && !isMarked() && location.href.includes('#') && isWorthIt()) navigateUnheard();
    } catch {
      // The engine has not committed it yet, and so has no safe way.
    }
    open = undefined;
    if (state === null) return;
    // Not through `history`, or a router would hear of it.
    attempt(() =>
      keepingState(() => window.History.prototype.replaceState.call(history, state, '')),
    );
  };
}
