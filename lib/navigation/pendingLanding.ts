import { attempt } from '../dom/report.js';
import { isElement } from '../dom/tree.js';
import type { ScrollOptions, ScrollResult } from '../engine/options/types.js';
import { validate } from '../engine/options/validate.js';
import { isThisPage } from './href.js';

/** A landing that is waiting for its page. */
export interface PendingLanding {
  url: URL;
  options: ScrollOptions;
}

const STORAGE_KEY = 'react-scroll-kit:landing';
/** A navigation that has not happened by then was blocked or abandoned. */
export const LANDING_MS = 30_000;

let pending: (PendingLanding & { from: string; until: number }) | undefined;

const thisPage = (): string => location.pathname + location.search;

export function dropLanding(result: ScrollResult): void {
  const onEnd = pending?.options.onEnd;
  pending = undefined;
  attempt(() => onEnd?.(result));
}

export function keepLanding(landing: PendingLanding): void {
  pending = { ...landing, from: thisPage(), until: Date.now() + LANDING_MS };
}

/** The landing for this page, if there is one. One for a page that was never reached is dropped. */
export function takeLanding(): PendingLanding | undefined {
  const landing = pending;
  if (!landing || landing.from === thisPage()) return undefined;
  if (!isThisPage(landing.url) || Date.now() > landing.until) return void dropLanding('cancelled');
  pending = undefined;
  return landing;
}

/** Keeps a landing, with those of its options that are plain data, across a page load. */
export function storeLanding({ url, options }: PendingLanding): boolean {
  const { block, inline, axis, offset, focus, waitFor, settle } = options;
  const isPlain = typeof offset !== 'object' || Object.values(offset).every(Number.isFinite);
  const plain = { block, inline, axis, focus, waitFor, settle };
  try {
    const stored = { ...plain, offset: isPlain && !isElement(offset) ? offset : undefined };
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([url, stored, Date.now() + LANDING_MS]));
    return true;
  } catch {
    return false;
  }
}

export function takeStoredLanding(): PendingLanding | undefined {
  try {
    const stored = sessionStorage.getItem(STORAGE_KEY);
    if (!stored) return undefined;
    const [href, options, until] = JSON.parse(stored) as [string, ScrollOptions, number];
    const url = new URL(href);
    const isFresh = Date.now() < until;
    if (isFresh && !isThisPage(url)) return undefined;
    sessionStorage.removeItem(STORAGE_KEY);
    return isFresh ? { url, options: validate(options) } : undefined;
  } catch {
    // Storage is switched off, or holds something else. The hash in the address still lands.
    return undefined;
  }
}
