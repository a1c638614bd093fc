import { attempt } from '../dom/attempt.js';
import { hrefWithHash } from './address.js';
import { currentEntry, navigationApi } from './entries.js';

/** Writes the entry's classic state, which would otherwise erase its navigation state. */
export function keepingState(write: () => void): void {
  const state: unknown = currentEntry()?.getState();
  write();
  if (state !== undefined) navigationApi()?.updateCurrentEntry({ state });
}

/** Writes `hash` through `history`, whose methods routers replace in order to hear of it. */
export function writeHash(hash: string, replace: boolean, state: unknown = history.state): void {
  const href = hrefWithHash(hash);
  keepingState(() => history[replace ? 'replaceState' : 'pushState'](state, '', href));
}

/** Gives this entry's path its trailing slash back, if that is all that it lacks of `pathname`. */
export function restoreSlash(pathname: string): void {
  if (`${location.pathname}/` !== pathname) return;
  const href = pathname + location.search + location.hash;
  attempt(() => keepingState(() => history.replaceState(history.state, '', href)));
}
