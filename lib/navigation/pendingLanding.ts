import { combine, listen, type Cleanup } from '../dom/listen.js';
import { attempt } from '../dom/report.js';
import type { RunOptions, ScrollResult } from '../engine/options/types.js';
import { decode } from '../engine/target/resolve.js';
import { onInput, type Input } from '../reader/input.js';
import { currentAddress } from '../registry/address.js';
import type { LinkOptions, ScrollRouter } from '../registry/router.js';
import { isSamePath, isThisPage } from './href.js';
import { LANDING_MS, storeLanding } from './storedLanding.js';

/** A page that a router has just rendered. */
export interface Commit {
  address: URL;
  router?: ScrollRouter | undefined;
  isTraversal?: boolean;
  redirected?: boolean | undefined;
}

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
  /** What the reader has clicked since, which may have begun another navigation. */
  clicked?: 'link' | 'button';
  expiry: number;
  /** Stops looking for the target on the page that was last committed. */
  stopSearch?: Cleanup;
  stop: Cleanup;
}

let pending: PendingLanding | undefined;

export const pendingLanding = (): PendingLanding | undefined => pending;

/** Makes `landing` no longer pending. With a `result`, that is how it has ended. */
export function endLanding(landing: PendingLanding | undefined, result?: ScrollResult): void {
  if (!landing || landing !== pending) return;
  pending = undefined;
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
  return (pending = landing);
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
  if (isSamePath(url, address) && decode(address.hash) === decode(wanted)) return true;
  // A page that renders and then sends the reader on is a redirect that no router reports.
  return !clicked && Date.now() < landing.expiry && (landing.hasCommitted || redirected !== false);
}
