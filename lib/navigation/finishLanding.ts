import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { runToTarget } from '../engine/scrollToTarget.js';
import { findMainPanes } from '../geometry/mainPanes.js';
import { withHash } from '../history/address.js';
import type { Commit } from '../history/commits.js';
import { setHash } from '../history/writeHash.js';
import { land, NEW_PAGE } from './land.js';
import {
  beginLanding,
  belongsTo,
  endLanding,
  pendingLanding,
  type PendingLanding,
} from './pendingLanding.js';
import { takeStoredLanding } from './storedLanding.js';

function startAtTop(): void {
  for (const container of findMainPanes()) {
    void runToTarget(document.documentElement, { container, smooth: false, settle: 0 });
  }
}

/** Looks for the target on the page just committed. Until it is found, a redirect may yet follow. */
function search(landing: PendingLanding, hash: string): void {
  const { options, router } = landing;
  const { pathname } = location;
  const stopped = new AbortController();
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
      const hasMovedOn = pendingLanding() === landing && location.pathname !== pathname;
      if (stopped.signal.aborted || hasMovedOn) return;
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
  const hasStayed = landing.isSamePage
    ? address.href === landing.from.href
    : withHash(address.href, '') === withHash(landing.from.href, '') && !landing.clicked;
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
  // A new page starts at its top, and at its target as soon as there is one, as after a page load.
  if (!landing.isSamePage && !landing.keepsPosition) startAtTop();
  const hash = address.hash || landing.url.hash;
  if (hash || landing.isSamePage) search(landing, hash);
  else endLanding(landing, 'arrived');
  return true;
}
