import { decode } from '../dom/decode.js';
import { inDevelopment } from '../dom/inDevelopment.js';
import { warn } from '../dom/development.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { attempt } from '../dom/attempt.js';
import { createTimer } from '../dom/timer.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { RunOptions, ScrollOptions, ScrollResult } from '../engine/options/types.js';
import { WAIT_MS } from '../engine/run/phase.js';
import { currentAddress, isSamePath, markHandled, withHash } from '../history/address.js';
import { countClicks, currentView, onHistoryChange } from '../history/changes.js';
import { entrySlot } from '../history/entryKey.js';
import type { Navigation } from '../history/navigation.js';
import { record } from '../history/record.js';
import type { LinkOptions, ScrollRouter } from '../history/router.js';
import { setHash } from '../history/setHash.js';
import { isThisPage } from './href.js';
import { land, NEW_PAGE } from './land.js';
import { participants } from './openPage.js';
import { LANDING_MS, storeLanding, takeStoredLanding } from './storedLanding.js';
import type { Asked } from './whereToOpen.js';

/** What a link wants done once its navigation has committed. */
export interface LandingRequest {
  url: URL;
  options: RunOptions & LinkOptions;
  router: ScrollRouter | undefined;
  keepsPosition?: boolean | undefined;
  /** A page load has broken it off, so the next page is its own. */
  isResumed?: boolean;
  /** Called when the router has committed it. */
  onCommit?: () => void;
}

/**
 * A landing belongs to one navigation. It lasts through that navigation's redirects until its
 * target is found, and ends when any other navigation commits, on Back or Forward, or at its deadline.
 */
export interface PendingLanding extends LandingRequest, Asked {
  hasCommitted?: boolean;
  /** The entry that its page has come to rest in. A redirect from there would replace it. */
  slot?: unknown;
  /** Whether `navigation` is its own. If it is another's, the landing ends. */
  claims(navigation: Navigation, isByProvider: boolean): boolean;
  /** Goes on to `hash` on the page that it has claimed. With none, it has arrived. */
  carryOn(navigation: Navigation, hash: string | undefined): void;
  /** Makes it no longer pending. With a `result`, that is how it has ended. */
  end(result?: ScrollResult): void;
}

export function beginLanding(request: LandingRequest, onStop?: Cleanup): void {
  const { url, options, router, isResumed } = request;
  const isSamePage = !isResumed && isThisPage(url);
  const { linkClicks, buttonClicks } = record;
  const hasClickedLink = (): boolean => record.linkClicks > linkClicks;
  const hasClickedButton = (): boolean => record.buttonClicks > buttonClicks;
  /** Until then, a page that it was not asked for may be a redirect. */
  const expiry = Date.now() + LANDING_MS;
  /** The address at the click, and then at each commit on the way. */
  let from = currentAddress();
  let search: AbortController | undefined;
  const cancel = (): void => end('cancelled');
  const deadline = createTimer(() => {
    inDevelopment(
      () =>
        process.env.NODE_ENV !== 'production' &&
        !isSamePage &&
        warn(`The page ${url.pathname} did not come in 30 s, so its link has given up.`),
    );
    cancel();
  });
  const stop = combine(
    ...[options.signal, options.owner].map((each) => listen(each, 'abort', cancel)),
    onHistoryChange((change) => (change === 'leaving' || change === 'traverse') && cancel()),
    // A router may turn any navigation into a page load.
    listen(window, 'pagehide', () => url.hash && !hasClickedLink() && storeLanding(url, options)),
    countClicks(),
    deadline.clear,
    onStop,
  );

  function end(result?: ScrollResult): void {
    if (participants.link !== landing) return;
    participants.link = undefined;
    stop();
    if (!result) return;
    search?.abort();
    attempt(() => options.onEnd?.(result));
  }

  /** Whether this is where its own navigation has led. */
  function isOwn({ type, to, redirected }: Navigation): boolean {
    if (type === 'traverse' || hasClickedLink()) return false;
    const hasHash = decode(to.hash) === decode(options.history === 'none' ? '' : url.hash);
    // The click that follows a link to a section may set the query too.
    if (isSamePage ? isSamePath(url, to) : isThisPage(url, to)) {
      if (hasHash) return true;
      if (!redirected && !landing.hasCommitted) return false;
    }
    if (isSamePage) return false;
    if (redirected) return true;
    if (landing.slot !== undefined && landing.slot !== entrySlot()) return false;
    if (isSamePath(url, to) && hasHash) return true;
    // A page that renders and then sends the reader on is a redirect that no router reports.
    const mayRedirect = !!landing.hasCommitted || redirected !== false;
    return mayRedirect && !hasClickedButton() && Date.now() < expiry;
  }

  function claims(navigation: Navigation, isByProvider: boolean): boolean {
    const { type, to, redirected } = navigation;
    if (router && !isByProvider) return false;
    if (isResumed && !landing.hasCommitted) return true;
    const hasStayed = isSamePage
      ? to.href === from.href
      : withHash(to.href, '') === withHash(from.href, '') &&
        !hasClickedLink() &&
        !hasClickedButton();
    // A router commits for other reasons too, while the navigation is still loading or is blocked.
    if (hasStayed && !redirected && type !== 'traverse') return false;
    takeStoredLanding();
    if (isOwn(navigation)) return true;
    cancel();
    return false;
  }

  /** Until the target is found, a redirect may yet follow. */
  function carryOn({ to, signal }: Navigation, hash: string | undefined): void {
    search?.abort();
    from = to;
    Object.assign(landing, { hasCommitted: true, slot: undefined });
    request.onCommit?.();
    if (hash === undefined) return end('arrived');
    const owner = (search = new AbortController()).signal;
    deadline.clear();
    land(hash, {
      ...(isSamePage ? options : { ...mergeOptions(NEW_PAGE, options), source: null }),
      owner,
      onFound() {
        end();
        // A browser keeps the hash through a redirect, and most routers do not.
        if (options.history !== 'none') setHash(hash, { replace: true }, router);
      },
      onEnd(result) {
        if (owner.aborted) return;
        if (participants.link === landing && signal !== currentView())
          return deadline.set(LANDING_MS);
        end();
        options.onEnd?.(result);
      },
    });
    markHandled(new URL(withHash(to.href, currentAddress().hash)));
  }

  const landing: PendingLanding = { ...request, hash: url.hash, isSamePage, claims, carryOn, end };
  // A blocker that refuses a navigation does not say so.
  deadline.set(isSamePage ? WAIT_MS : LANDING_MS);
  participants.link = landing;
}

/** Takes up a landing that a page load has broken off. `optionsFor` fills in what that has lost. */
export function resumeLanding(
  optionsFor: (hash: string) => ScrollOptions | undefined,
  router?: ScrollRouter,
): void {
  const stored = !participants.link && takeStoredLanding();
  if (!stored || !stored.url.hash) return;
  const { url } = stored;
  const options = {
    ...mergeOptions(NEW_PAGE, stored.options, optionsFor(url.hash)),
    history: currentAddress().hash ? 'replace' : 'none',
  } as const;
  beginLanding({ url, options, router, isResumed: true, keepsPosition: true });
}

/** The page just committed has run its effects. A new entry from now on is no redirect of its own. */
export function settleLanding(): void {
  const landing = participants.link;
  if (landing) setTimeout(() => landing.hasCommitted && (landing.slot ??= entrySlot()));
}
