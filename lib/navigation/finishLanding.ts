import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { scrollToTarget } from '../engine/scrollToTarget.js';
import { land, NEW_PAGE } from './land.js';
import { takeLanding, takeStoredLanding } from './pendingLanding.js';

/** Finishes a link's trip to this page, if it was on one. `optionsFor` fills in what was lost. */
export function finishLanding(optionsFor?: (hash: string) => ScrollOptions): boolean {
  const stored = takeStoredLanding();
  const landing = takeLanding() ?? stored;
  if (!landing) return false;
  const { hash } = landing.url;

  // A new page starts at its top, and at its target as soon as there is one, as after a page load.
  if (landing !== stored)
    void scrollToTarget(document.documentElement, { smooth: false, settle: 0 });
  if (hash) land(hash, mergeOptions(NEW_PAGE, landing.options, optionsFor?.(hash)));
  else landing.options.onEnd?.('arrived');
  return true;
}
