import { attempt } from '../dom/report.js';
import { decode } from '../engine/target/resolve.js';
import type { ScrollRouter } from './router.js';

/** The address that the kit last dealt with, by writing it or by landing on it. */
export const handled: { pathname?: string; hash?: string } = {};

export function markHandled(): void {
  handled.pathname = location.pathname;
  handled.hash = location.hash;
}

export const withHash = (href: string, hash: string): string => href.replace(/#.*|$/, () => hash);

export function writeHash(hash: string, replace: boolean, state: unknown = history.state): void {
  history[replace ? 'replaceState' : 'pushState'](state, '', withHash(location.href, hash));
}

/** Puts `hash` in the address, unless it is there already. */
export function setHash(hash: string, replace: boolean, router: ScrollRouter | undefined): void {
  if (decode(hash) === decode(location.hash)) return;
  // Safari throws when history is written too often, and a sandboxed frame always does.
  attempt(() => (router?.setHash ? router.setHash(hash, { replace }) : writeHash(hash, replace)));
  markHandled();
}
