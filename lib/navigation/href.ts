import { addressing, addressInHash, currentAddress } from '../history/address.js';

const trimSlash = (path: string): string => path.replace(/\/$/, '');

/** A bare hash or query means this page, whatever `<base>` says. */
const baseFor = (href: string): string =>
  href[0] === '#' || href[0] === '?' || addressing.isInHash
    ? currentAddress().href
    : document.baseURI;

/** Undefined for an href that cannot be parsed, or that would run as a script or a document. */
export function parseHref(href: string, base: string = baseFor(href)): URL | undefined {
  if (addressing.isInHash && /^[^#]*#\//.test(href) && !href.includes('//')) {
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

/** The path by which a router knows `url`; undefined if it lies outside the app. */
export function routerPathOf(url: URL, basePath = ''): string | undefined {
  const base = trimSlash(basePath.replace(/^.*#/, ''));
  if (url.origin !== currentAddress().origin || !`${url.pathname}/`.startsWith(`${base}/`)) return;
  const path = url.pathname.slice(base.length) || '/';
  // A router would read `//host` as another site.
  return path.startsWith('//') ? undefined : path + url.search;
}

export const isSamePath = (a: URL, b: URL): boolean =>
  a.protocol === b.protocol && a.host === b.host && trimSlash(a.pathname) === trimSlash(b.pathname);

/** A link to a section that names no query keeps the present one. */
export const isThisPage = (url: URL, here: URL = currentAddress()): boolean =>
  isSamePath(url, here) && (url.search === here.search || (!url.search && url.href.includes('#')));
