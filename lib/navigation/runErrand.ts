import { mergeOptions } from '../engine/mergeOptions.js';
import { scrollToTarget } from '../engine/scrollToTarget.js';
import type { ScrollOptions } from '../engine/types.js';
import { takeErrand, takeStoredErrand } from './errand.js';
import { land, NEW_PAGE } from './land.js';

/** Finishes a link's trip to this page, if it was on one. `optionsFor` fills in what was lost. */
export function runErrand(optionsFor?: (hash: string) => ScrollOptions): boolean {
  const stored = takeStoredErrand();
  const errand = takeErrand() ?? stored;
  if (!errand) return false;
  const { hash } = errand.url;

  // A new page starts at its top, and at its target as soon as there is one, as after a page load.
  if (errand !== stored)
    void scrollToTarget(document.documentElement, { smooth: false, settle: 0 });
  if (hash) land(hash, mergeOptions(NEW_PAGE, errand.options, optionsFor?.(hash)));
  else errand.options.onEnd?.('arrived');
  return true;
}
