import { decode } from '../dom/decode.js';
import { inDevelopment, warn } from '../dom/development.js';
import { forAllCopies } from '../dom/forAllCopies.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { attempt } from '../dom/report.js';
import { createTimer, type Timer } from '../dom/timer.js';
import type { RunOptions, ScrollResult } from '../engine/options/types.js';
import { WAIT_MS } from '../engine/run/phase.js';
import { currentAddress, isSamePath } from '../history/address.js';
import { watchClicks, type Clicks } from '../history/clicks.js';
import type { Commit } from '../history/commits.js';
import { entrySlot } from '../history/entryKey.js';
import { watchPageView } from '../history/pageView.js';
import type { LinkOptions, ScrollRouter } from '../history/router.js';
import { isThisPage } from './href.js';
import { LANDING_MS, storeLanding } from './storedLanding.js';

/** What a link wants done once its navigation has committed. */
export interface LandingRequest {
  url: URL;
  options: RunOptions & LinkOptions;
  router: ScrollRouter | undefined;
  /** The link asks its router to leave the position alone. */
  keepsPosition?: boolean | undefined;
  /** Called when the router has committed it. */
  onCommit?: () => void;
}

/**
 * A landing belongs to one navigation. It lasts through that navigation's redirects until its
 * target is found, and ends when any other navigation commits, on Back or Forward, or at its deadline.
 */
export interface PendingLanding extends LandingRequest {
  /** The address at the click, and then at each commit on the way. */
  from: URL;
  isSamePage: boolean;
  hasCommitted: boolean;
  /** The entry that its page has come to rest in. A redirect from there would replace it. */
  slot?: unknown;
  /** What the reader has clicked since, which may have begun another navigation. */
  clicks: Clicks;
  /** Until then, a page that it was not asked for may be a redirect. */
  expiry: number;
  /** Runs while it is waiting for a commit. */
  deadline: Timer;
  /** Stops looking for the target on the page that was last committed. */
  stopSearch?: Cleanup;
  stop: Cleanup;
}

const pending: { current?: PendingLanding | undefined } = forAllCopies('landing', {});

export const pendingLanding = (): PendingLanding | undefined => pending.current;

/** Makes `landing` no longer pending. With a `result`, that is how it has ended. */
export function endLanding(landing: PendingLanding | undefined, result?: ScrollResult): void {
  if (!landing || landing !== pending.current) return;
  pending.current = undefined;
  landing.stop();
  if (!result) return;
  landing.stopSearch?.();
  attempt(() => landing.options.onEnd?.(result));
}

export function beginLanding(request: LandingRequest, onStop?: Cleanup): PendingLanding {
  const { url, options } = request;

  const view = watchPageView(true);
  const clicks = watchClicks();
  const cancel = (): void => endLanding(landing, 'cancelled');
  const deadline = createTimer(() => {
    inDevelopment(
      () =>
        process.env.NODE_ENV !== 'production' &&
        !landing.isSamePage &&
        warn(`The page ${url.pathname} did not come in 30 s, so its link has given up.`),
    );
    cancel();
  });

  const landing: PendingLanding = {
    ...request,
    clicks,
    deadline,
    from: currentAddress(),
    isSamePage: isThisPage(url),
    hasCommitted: false,
    expiry: Date.now() + LANDING_MS,
    stop: combine(
      ...[options.signal, options.owner, view.signal].map((each) => listen(each, 'abort', cancel)),
      // A router may turn any navigation into a page load.
      listen(window, 'pagehide', () => url.hash && !clicks.link && storeLanding(url, options)),
      view.stop,
      clicks.stop,
      deadline.clear,
      onStop,
    ),
  };
  // A blocker that refuses a navigation does not say so.
  deadline.set(landing.isSamePage ? WAIT_MS : LANDING_MS);
  return (pending.current = landing);
}

/** Whether `commit` is where the landing's own navigation has led. */
export function belongsTo(landing: PendingLanding, commit: Commit): boolean {
  const { url, options, clicks } = landing;
  const { address, redirected } = commit;
  if (commit.isTraversal) return false;
  const wanted = options.history === 'none' ? '' : url.hash;
  if (isThisPage(url, address) && !clicks.link) {
    if (decode(address.hash) === decode(wanted)) return true;
    if (!redirected && !landing.hasCommitted) return false;
  }
  if (landing.isSamePage || clicks.link) return false;
  if (redirected) return true;
  if (landing.slot !== undefined && landing.slot !== entrySlot()) return false;
  if (isSamePath(url, address) && decode(address.hash) === decode(wanted)) return true;
  // A page that renders and then sends the reader on is a redirect that no router reports.
  return (
    !clicks.hasButton &&
    Date.now() < landing.expiry &&
    (landing.hasCommitted || redirected !== false)
  );
}

/** The page just committed has run its effects. A new entry from now on is no redirect of its own. */
export function settleLanding(): void {
  const landing = pending.current;
  if (landing) setTimeout(() => landing.hasCommitted && (landing.slot ??= entrySlot()));
}
