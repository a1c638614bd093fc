import {
  addressing,
  addressInHash,
  currentAddress,
  isSamePath,
  memoryAddress,
  trimSlash,
} from '../history/address.js';

/** A bare hash or query means this page, whatever `<base>` says. */
const baseFor = (href: string): string =>
  href[0] === '#' || href[0] === '?' || addressing.inHash || memoryAddress()
    ? currentAddress().href
    : document.baseURI;

/** Undefined for an href that cannot be parsed, or that would run as a script or a document. */
export function parseHref(href: string, base: string = baseFor(href)): URL | undefined {
  if (addressing.inHash && /^[^#]*#\//.test(href) && !href.includes('//')) {
    return addressInHash(href.slice(href.indexOf('#')));
  }
  try {
    const url = new URL(href, base);
    return /^(javascript|data):/.test(url.protocol) ? undefined : url;
  } catch {
    return undefined;
  }
}

/** Gives the same answer on the server, which has no address to resolve against. */
export const isSafeHref = (href: string): boolean =>
  href[0] === '#' || !!parseHref(href, 'https://localhost');

export const withBasePath = (href: string, basePath = ''): string =>
  /^\/(?!\/)/.test(href) ? trimSlash(basePath) + href : href;

/** A link to a section that names no query, not even an empty one, keeps the present one. */
export const isThisPage = (url: URL, here: URL = currentAddress()): boolean =>
  isSamePath(url, here) && (url.search === here.search || /^[^?]*#/.test(url.href));

/** Unlike `hash`, this tells a bare `#` from none. */
export const fragmentOf = (url: URL): string => /#.*|$/.exec(url.href)?.[0] ?? '';
