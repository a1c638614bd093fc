import { decode } from '../dom/decode.js';
import { forAllCopies } from '../dom/forAllCopies.js';

/** Stands for the site in the addresses of a router that keeps its path in the hash. */
const HASH_ORIGIN = 'https://hash.invalid';

interface Addressing {
  isInHash?: boolean;
  /** The address of a router that leaves the window's alone, as in tests and stories. */
  inMemory?: string | undefined;
  /** How many providers and restorers go by the window's address. A router in memory is then a widget's. */
  hosts?: number;
}

/** A window has one address, so this is not a provider's to keep. */
export const addressing: Addressing = /* @__PURE__ */ forAllCopies('addressing', {});

/** The address that the kit last dealt with, by writing it or by landing on it. */
export const handled: { pathname?: string; search?: string; hash?: string } =
  /* @__PURE__ */ forAllCopies('handled', {});

export const addressInHash = (hash: string): URL =>
  new URL(`${HASH_ORIGIN}/${hash.replace(/^#\/?/, '')}`);

/** The address in memory that stands for the window's, if one does. */
export const memoryAddress = (): string | undefined =>
  addressing.hosts ? undefined : addressing.inMemory;

/** What the address bar shows. */
export const windowAddress = (): URL => new URL(location.href);

/** An address of the window, as the app's router reads it. */
export const asRouted = (url: URL): URL => (addressing.isInHash ? addressInHash(url.hash) : url);

/** The address as the app's router reads it. */
export const currentAddress = (): URL => asRouted(new URL(memoryAddress() ?? location.href));

export function markHandled(): void {
  const { pathname, search, hash } = currentAddress();
  Object.assign(handled, { pathname, search, hash });
}

export const withHash = (href: string, hash: string): string => href.replace(/#.*|$/, () => hash);

/** The window's href for this page with another hash. */
export function hrefWithHash(hash: string): string {
  const { pathname, search } = currentAddress();
  return withHash(location.href, addressing.isInHash ? `#${pathname}${search}${hash}` : hash);
}

/** A bare `#` counts as no hash. */
export const hasHash = (hash: string): boolean =>
  decode(hash.slice(1)) === decode(currentAddress().hash.slice(1));

export const trimSlash = (path: string): string => path.replace(/\/$/, '');

export const isSamePath = (a: URL, b: URL): boolean =>
  a.protocol === b.protocol && a.host === b.host && trimSlash(a.pathname) === trimSlash(b.pathname);

/** Leaves a navigation to the browser. */
export const loadAddress = (href: string, replace: boolean): void =>
  location[replace ? 'replace' : 'assign'](href);
