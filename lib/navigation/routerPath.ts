import { currentAddress, trimSlash } from '../history/address.js';

/** The path by which a router knows `url`; undefined if it lies outside the app. */
export function routerPathOf(url: URL, basePath = ''): string | undefined {
  const base = trimSlash(basePath.replace(/^.*#/, ''));
  if (url.origin !== currentAddress().origin || !`${url.pathname}/`.startsWith(`${base}/`)) return;
  const path = url.pathname.slice(base.length) || '/';
  // A router would read `//host` as another site.
  return path.startsWith('//') ? undefined : path + url.search;
}
