import { decode } from '../dom/decode.js';
import { forAllCopies } from '../dom/forAllCopies.js';
import { record } from './record.js';

/** Stands for the site in the addresses of a router that keeps its path in the hash. */
const HASH_ORIGIN = 'https://hash.invalid';

interface Addressing {
  /** How many providers have a router that keeps its path in the hash. */
  inHash: number;
  /** The addresses of the routers that leave the window's alone, as in tests and stories. */
  inMemory: string[];
  /** How many providers and restorers go by the window's address. A router in memory is then a widget's. */
  hosts: number;
}

/** A window has one address, so this is not a provider's to keep. */
export const addressing: Addressing = /* @__PURE__ */ forAllCopies('addressing', {
  inHash: 0,
  inMemory: [],
  hosts: 0,
});

/** Counts one more of a kind, until the returned function is called. */
export function countIn(kind: 'inHash' | 'hosts'): () => void {
  addressing[kind]++;
  return () => void addressing[kind]--;
}

export const addressInHash = (hash: string): URL =>
  new URL(`${HASH_ORIGIN}/${hash.replace(/^#\/?/, '')}`);

/** The address in memory that stands for the window's, if one does. */
export const memoryAddress = (): string | undefined =>
  addressing.hosts ? undefined : addressing.inMemory.at(-1);

/** What the address bar shows. */
export const windowAddress = (): URL => new URL(location.href);

/** An address of the window, as the app's router reads it. */
export const asRouted = (url: URL): URL => (addressing.inHash ? addressInHash(url.hash) : url);

/** The address as the app's router reads it. */
export const currentAddress = (): URL => asRouted(new URL(memoryAddress() ?? location.href));

/** The kit has dealt with the hash of this address. */
export function markHandled(address: URL = currentAddress()): void {
  record.handled = address;
  // With no router, nobody reports the entry that a link to a section adds.
  if (record.shown && withHash(record.shown.href, '') === withHash(address.href, ''))
    record.shown = address;
}

export const withHash = (href: string, hash: string): string => href.replace(/#.*|$/, () => hash);

/** The window's href for this page with another hash. */
export function hrefWithHash(hash: string): string {
  const { pathname, search } = currentAddress();
  return withHash(location.href, addressing.inHash ? `#${pathname}${search}${hash}` : hash);
}

/** A bare `#` counts as no hash. */
export const hasHash = (hash: string): boolean =>
  decode(hash.slice(1)) === decode(currentAddress().hash.slice(1));

export const trimSlash = (path: string): string => path.replace(/\/$/, '');

/** A path as routers match it: a trailing slash and escapes make no difference. */
export const pathOf = ({ pathname }: Pick<URL, 'pathname'>): string => decode(trimSlash(pathname));

export const isSamePath = (a: URL, b: URL): boolean =>
  a.protocol === b.protocol && a.host === b.host && pathOf(a) === pathOf(b);

/** The one answer to "is this still the same page?". Of the query, only `pageParams` count. */
export function isSamePage(a: URL | undefined, b: URL, pageParams: readonly string[]): boolean {
  const paramsOf = ({ searchParams }: URL): string =>
    JSON.stringify(pageParams.map((name) => searchParams.getAll(name)));
  return !!a && isSamePath(a, b) && paramsOf(a) === paramsOf(b);
}

/** Leaves a navigation to the browser. */
export const loadAddress = (href: string, replace: boolean): void =>
  location[replace ? 'replace' : 'assign'](href);
