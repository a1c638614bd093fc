import { decode } from '../dom/decode.js';
import { forAllCopies } from '../dom/forAllCopies.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { attempt } from '../dom/report.js';
import type { RunOptions, ScrollResult } from '../engine/options/types.js';
import { currentAddress } from '../history/address.js';
import type { Commit } from '../history/commits.js';
import { entrySlot } from '../history/entries.js';
import type { LinkOptions, ScrollRouter } from '../history/router.js';
import { onInput, type Input } from '../reader/input.js';
import { isSamePath, isThisPage } from './href.js';
import { LANDING_MS, storeLanding } from './storedLanding.js';

/** What a link wants done once its navigation has committed. */
export interface LandingRequest {
  url: URL;
  options: RunOptions & LinkOptions;
  router: ScrollRouter | undefined;
  /** The link asks its router to leave the position alone. */
  keepsPosition?: boolean | undefined;
}

/**
 * A landing belongs to one navigation. It lasts through that navigation's redirects until its
 * target is found, and ends when any other navigation commits.
 */
export interface PendingLanding extends LandingRequest {
  /** The address at the click, and then at each commit on the way. */
  from: URL;
  isSamePage: boolean;
  hasCommitted: boolean;
  /** The entry that its page has come to rest in. A redirect from there would replace it. */
  slot?: unknown;
  /** What the reader has clicked since, which may have begun another navigation. */
  clicked?: 'link' | 'button';
  expiry: number;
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

  function onReader({ kind, path }: Input): void {
    if (kind !== 'click') return;
    if (path.some((each) => each.matches('a[href]'))) landing.clicked = 'link';
    else if (path.some((each) => each.matches('button,[role=button]')))
      landing.clicked ??= 'button';
  }

  const landing: PendingLanding = {
    ...request,
    from: currentAddress(),
    isSamePage: isThisPage(url),
    hasCommitted: false,
    expiry: Date.now() + LANDING_MS,
    stop: combine(
      onInput(window, onReader),
      ...[options.signal, options.owner].map((signal) =>
        listen(signal, 'abort', () => endLanding(landing, 'cancelled')),
      ),
      // A router may turn any navigation into a page load.
      listen(
        window,
        'pagehide',
        () => url.hash && landing.clicked !== 'link' && storeLanding(url, options),
      ),
      () => onStop?.(),
    ),
  };
  return (pending.current = landing);
}

/** Whether `commit` is where the landing's own navigation has led. */
export function belongsTo(landing: PendingLanding, commit: Commit): boolean {
  const { url, options, clicked } = landing;
  const { address, redirected } = commit;
  if (commit.isTraversal) return false;
  const wanted = options.history === 'none' ? '' : url.hash;
  if (isThisPage(url, address) && clicked !== 'link') {
    if (decode(address.hash) === decode(wanted)) return true;
    if (!redirected && !landing.hasCommitted) return false;
  }
  if (landing.isSamePage || clicked === 'link') return false;
  if (redirected) return true;
  if (landing.slot !== undefined && landing.slot !== entrySlot()) return false;
  if (isSamePath(url, address) && decode(address.hash) === decode(wanted)) return true;
  // A page that renders and then sends the reader on is a redirect that no router reports.
  return !clicked && Date.now() < landing.expiry && (landing.hasCommitted || redirected !== false);
}

/** The page just committed has run its effects. A new entry from now on is no redirect of its own. */
export function settleLanding(): void {
  const landing = pending.current;
  if (landing) setTimeout(() => landing.hasCommitted && (landing.slot ??= entrySlot()));
}
