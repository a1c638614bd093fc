import { attempt } from '../engine/report.js';
import type { ScrollOptions, ScrollResult } from '../engine/types.js';
import { validate } from '../engine/validate.js';
import { isElement } from '../geometry/tree.js';
import { isThisPage } from './href.js';

/** A landing that is waiting for its page. */
export interface Errand {
  url: URL;
  options: ScrollOptions;
}

const STORAGE_KEY = 'react-scroll-kit:landing';
/** A navigation that has not happened by then was blocked or abandoned. */
export const ERRAND_MS = 30_000;

let pending: (Errand & { from: string; until: number }) | undefined;

const thisPage = (): string => location.pathname + location.search;

export function dropErrand(result: ScrollResult): void {
  const onEnd = pending?.options.onEnd;
  pending = undefined;
  attempt(() => onEnd?.(result));
}

export function keepErrand(errand: Errand): void {
  pending = { ...errand, from: thisPage(), until: Date.now() + ERRAND_MS };
}

/** The errand for this page, if there is one. One for a page that was never reached is dropped. */
export function takeErrand(): Errand | undefined {
  const errand = pending;
  if (!errand || errand.from === thisPage()) return undefined;
  if (!isThisPage(errand.url) || Date.now() > errand.until) return void dropErrand('cancelled');
  pending = undefined;
  return errand;
}

/** Keeps an errand, with those of its options that are plain data, across a page load. */
export function storeErrand({ url, options }: Errand): boolean {
  const { block, inline, axis, offset, focus, waitFor, settle } = options;
  const isPlain = typeof offset !== 'object' || Object.values(offset).every(Number.isFinite);
  const plain = { block, inline, axis, focus, waitFor, settle };
  try {
    const stored = { ...plain, offset: isPlain && !isElement(offset) ? offset : undefined };
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([url, stored, Date.now() + ERRAND_MS]));
    return true;
  } catch {
    return false;
  }
}

export function takeStoredErrand(): Errand | undefined {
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
