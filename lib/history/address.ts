import { decode } from '../dom/decode.js';
import { forAllCopies } from '../dom/forAllCopies.js';

/** Stands for the site in the addresses of a router that keeps its path in the hash. */
const HASH_ORIGIN = 'https://hash.invalid';

/** A window has one address, so this is not a provider's to keep. */
export const addressing: { isInHash?: boolean } = forAllCopies('addressing', {});

/** The address that the kit last dealt with, by writing it or by landing on it. */
export const handled: { pathname?: string; search?: string; hash?: string } = forAllCopies(
  'handled',
  {},
);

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
