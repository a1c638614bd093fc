import { isElement } from '../dom/tree.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { validate } from '../engine/options/validate.js';
import { currentAddress } from '../history/address.js';
import { isThisPage } from './href.js';

const STORAGE_KEY = 'react-scroll-kit:landing';
/** A page load that has not happened by then was abandoned. */
export const LANDING_MS = 30_000;

/** Keeps a landing across a page load, as `[href, plain options, expiry]`. */
export function storeLanding(url: URL, options: ScrollOptions): boolean {
  const { block, inline, axis, offset, focus, waitFor, settle } = options;
  const isPlain = typeof offset !== 'object' || Object.values(offset).every(Number.isFinite);
  const plain = { block, inline, axis, focus, waitFor, settle };
  try {
    const stored = { ...plain, offset: isPlain && !isElement(offset) ? offset : undefined };
    window.sessionStorage.setItem(
      STORAGE_KEY,
      JSON.stringify([url, stored, Date.now() + LANDING_MS]),
    );
    return true;
  } catch {
    return false;
  }
}

export function takeStoredLanding(): { url: URL; options: ScrollOptions } | undefined {
  try {
    const stored = window.sessionStorage.getItem(STORAGE_KEY);
    if (!stored) return undefined;
    const [href, options, until] = JSON.parse(stored) as [string, ScrollOptions, number];
    const url = new URL(href);
    const isFresh = Date.now() < until;
    // A redirect keeps the hash.
    if (isFresh && !isThisPage(url) && url.hash !== currentAddress().hash) return undefined;
    window.sessionStorage.removeItem(STORAGE_KEY);
    return isFresh ? { url, options: validate(options) } : undefined;
  } catch {
    // Storage is switched off, or holds something else. The hash in the address still lands.
    return undefined;
  }
}
