import { write } from '../engine/drivers/write.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { findPageScrollers } from '../geometry/page.js';
import { withHash } from '../history/address.js';
import type { Commit } from '../history/commits.js';
import { markPage } from '../history/pageView.js';
import { setHash } from '../history/setHash.js';
import { starts } from '../registry/starts.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import { land, NEW_PAGE } from './land.js';
import {
  beginLanding,
  belongsTo,
  endLanding,
  pendingLanding,
  type PendingLanding,
} from './pendingLanding.js';
import { LANDING_MS, takeStoredLanding } from './storedLanding.js';

function startAtTop(): void {
  for (const container of findPageScrollers(document)) {
    const start = starts.get(container)?.();
    if (start) write(container, start);
    else if (!starts.has(container))
      void runToTarget(document.documentElement, { container, smooth: false, settle: 0 });
  }
}

/** Looks for the target on the page just committed. Until it is found, a redirect may yet follow. */
function search(landing: PendingLanding, hash: string): void {
  const { options, router } = landing;
  const isShown = markPage();
  const stopped = new AbortController();
  landing.deadline.clear();
  landing.stopSearch = () => stopped.abort();
  land(hash, {
    ...(landing.isSamePage ? options : { ...mergeOptions(NEW_PAGE, options), source: null }),
    owner: stopped.signal,
    onFound() {
      endLanding(landing);
      // A browser keeps the hash through a redirect, and most routers do not.
      if (options.history !== 'none') setHash(hash, { replace: true }, router);
    },
    onEnd(result) {
      if (stopped.signal.aborted) return;
      if (pendingLanding() === landing && !isShown()) return landing.deadline.set(LANDING_MS);
      endLanding(landing);
      options.onEnd?.(result);
    },
  });
}

/** Takes up a landing that a page load has broken off. This page may yet redirect, too. */
function resumeStored(
  { address, router }: Commit,
  optionsFor?: (hash: string) => ScrollOptions,
): boolean {
  const stored = takeStoredLanding();
  if (!stored?.url.hash) return false;
  const { url } = stored;
  const history = address.hash ? 'replace' : 'none';
  const options = {
    ...mergeOptions(NEW_PAGE, stored.options, optionsFor?.(url.hash)),
    history,
  } as const;
  const landing = beginLanding({ url, options, router });
  search(Object.assign(landing, { isSamePage: false, hasCommitted: true }), url.hash);
  return true;
}

/**
 * Carries on the pending landing if `commit` belongs to it, and ends it if not. Tells whether the
 * page is seen to. `optionsFor` fills in what a page load has lost.
 */
export function finishLanding(
  commit: Commit,
  optionsFor?: (hash: string) => ScrollOptions,
): boolean {
  const landing = pendingLanding();
  if (!landing) return resumeStored(commit, optionsFor);

  const { address } = commit;
  const hasClicked = landing.clicks.link ?? landing.clicks.hasButton;
  const hasStayed = landing.isSamePage
    ? address.href === landing.from.href
    : withHash(address.href, '') === withHash(landing.from.href, '') && !hasClicked;
  // A router commits for other reasons too, while the navigation is still loading or is blocked.
  if (hasStayed && !commit.redirected && !commit.isTraversal) return landing.hasCommitted;
  takeStoredLanding();
  if (!belongsTo(landing, commit)) {
    endLanding(landing, 'cancelled');
    return false;
  }

  landing.stopSearch?.();
  landing.from = address;
  landing.hasCommitted = true;
  landing.slot = undefined;
  landing.onCommit?.();
  // A new page starts at its top, and at its target as soon as there is one, as after a page load.
  if (!landing.isSamePage && !landing.keepsPosition) startAtTop();
  const hash = address.hash || landing.url.hash;
  if (hash || landing.isSamePage) search(landing, hash);
  else endLanding(landing, 'arrived');
  return true;
}
