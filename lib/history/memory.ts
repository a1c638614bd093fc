import type { Cleanup } from '../dom/listen.js';
import { resolve } from './isBehindAddress.js';
import { addressing, asRouted, countIn, isSamePath, windowAddress } from './address.js';

/** What a provider saw at its router's last commit. */
export interface LastCommit {
  rendered?: string;
  shown?: URL;
  isInMemory?: boolean;
}

const isSameQuery = (a: URL, b: URL): boolean => isSamePath(a, b) && a.search === b.search;

/**
 * No router says that it keeps its address in memory. One does if it starts on another page than the
 * window's, or moves while the window does not. Its address then stands for the window's.
 */
export function noteRouterAddress(href: string | undefined, last: LastCommit): Cleanup {
  if (!href) return countIn('hosts');
  const whole = resolve(href);
  const [rendered, shown] = [asRouted(whole), asRouted(windowAddress())];
  // A slow render commits a navigation when the window is at the next, if only by its hash.
  const hasMovedAlone = last.shown?.href === shown.href && last.rendered !== rendered.href;
  const isApart = last.shown
    ? hasMovedAlone || (!!last.isInMemory && isSameQuery(last.shown, shown))
    : !isSamePath(rendered, shown) || (!!rendered.hash && !shown.hash);
  const isInMemory = isApart && !(isSameQuery(rendered, shown) && rendered.hash === shown.hash);
  Object.assign(last, { rendered: rendered.href, shown, isInMemory });
  if (!isInMemory) return countIn('hosts');
  const { inMemory } = addressing;
  inMemory.push(whole.href);
  return () => void inMemory.splice(inMemory.indexOf(whole.href), 1);
}
