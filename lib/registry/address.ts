import { attempt } from '../dom/report.js';
import { decode } from '../engine/target/resolve.js';
import type { ScrollRouter } from './router.js';

/** Stands for the site in the addresses of a router that keeps its path in the hash. */
const HASH_ORIGIN = 'https://hash.invalid';

/** A window has one address, so this is not a provider's to keep. */
export const addressing = { isInHash: false };

/** The address that the kit last dealt with, by writing it or by landing on it. */
export const handled: { pathname?: string; search?: string; hash?: string } = {};

export const addressInHash = (hash: string): URL =>
  new URL(`${HASH_ORIGIN}/${hash.replace(/^#\/?/, '')}`);

/** The address as the app's router reads it. */
export const currentAddress = (): URL =>
  addressing.isInHash ? addressInHash(location.hash) : new URL(location.href);

export function markHandled(): void {
  const { pathname, search, hash } = currentAddress();
  Object.assign(handled, { pathname, search, hash });
}

export const withHash = (href: string, hash: string): string => href.replace(/#.*|$/, () => hash);

export const hasHash = (hash: string): boolean => decode(hash) === decode(currentAddress().hash);

export function writeHash(hash: string, replace: boolean, state: unknown = history.state): void {
  const { pathname, search } = currentAddress();
  const whole = addressing.isInHash ? `#${pathname}${search}${hash}` : hash;
  history[replace ? 'replaceState' : 'pushState'](state, '', withHash(location.href, whole));
}

/** Puts `hash` in the address, unless it is there already. */
export function setHash(
  hash: string,
  options: { replace: boolean; passive?: boolean },
  router: ScrollRouter | undefined,
): void {
  if (hasHash(hash)) return;
  // Safari throws when history is written too often, and a sandboxed frame always does.
  attempt(() =>
    router?.setHash ? router.setHash(hash, options) : writeHash(hash, options.replace),
  );
  markHandled();
}
