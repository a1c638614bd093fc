const trimSlash = (path: string): string => path.replace(/\/$/, '');

/** Undefined for an href that cannot be parsed, or that would run as a script or a document. */
export function parseHref(href: string): URL | undefined {
  try {
    // A bare hash means this page, whatever `<base>` says. The server has no address to go by.
    const base = href[0] === '#' ? globalThis.location?.href : globalThis.document?.baseURI;
    const url = new URL(href, base ?? 'file:');
    return /^(javascript|data):/.test(url.protocol) ? undefined : url;
  } catch {
    return undefined;
  }
}

export const withBasePath = (href: string, basePath = ''): string =>
  /^\/(?!\/)/.test(href) ? trimSlash(basePath) + href : href;

/** The path by which a router knows `url`; undefined if it lies outside the app. */
export function routerPathOf(url: URL, basePath = ''): string | undefined {
  const base = trimSlash(basePath);
  if (url.origin !== location.origin || !`${url.pathname}/`.startsWith(`${base}/`)) return;
  return (url.pathname.slice(base.length) || '/') + url.search;
}

/** A link to a section that names no query keeps the present one. */
export const isThisPage = (url: URL): boolean =>
  url.protocol === location.protocol &&
  url.host === location.host &&
  trimSlash(url.pathname) === trimSlash(location.pathname) &&
  (url.search === location.search || (!url.search && url.href.includes('#')));
