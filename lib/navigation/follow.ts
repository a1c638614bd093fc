import { inDevelopment } from '../dom/inDevelopment.js';
import { warn } from '../dom/development.js';
import { combine } from '../dom/listen.js';
import { attempt } from '../dom/attempt.js';
import { show } from '../dom/report.js';
import type { RunOptions } from '../engine/options/types.js';
import { oneOf, OPTION_RULES, validate } from '../engine/options/validate.js';
import { hasHash, loadAddress, withHash, windowAddress } from '../history/address.js';
import { prepareHashChange } from '../history/hashChange.js';
import { isBehindAddress } from '../history/isBehindAddress.js';
import { JUMP_MS, muteJumpTo } from '../history/muteJump.js';
import type { LinkOptions, WiredRouter } from '../history/router.js';
import { setHash } from '../history/setHash.js';
import { fragmentOf, isThisPage, parseHref } from './href.js';
import { routerPathOf } from './routerPath.js';
import { land } from './land.js';
import { notePlace } from './leftPlaces.js';
import { openRenderedPages, participants } from './openPage.js';
import { beginLanding, type LandingRequest } from './pendingLanding.js';
import { storeLanding } from './storedLanding.js';

/** A click on a real link. */
export interface Click {
  preventDefault(): void;
  /**
   * Given if the link may be a router's own, whose handler is still to run. It then has the first
   * go, and `otherwise` is called if it has not taken the click.
   */
  offer?: ((otherwise: () => void) => void) | undefined;
  /** The link asks its router to leave the position alone. */
  keepsPosition?: boolean | undefined;
}

function viaLink(click: Click | undefined, navigate: () => void): void {
  if (click?.offer) return click.offer(navigate);
  click?.preventDefault();
  navigate();
}

function followOnPage(request: LandingRequest, click: Click | undefined): void {
  const { url, options, router } = request;
  const hash = fragmentOf(url);
  const { history = 'push' } = options;
  // A router that tells of its commits gets to block the change, or to take its time over it.
  const isAwaited = router?.key !== undefined;
  const unmute = isAwaited || click?.offer ? muteJumpTo(hash) : undefined;
  const unmuteSoon = (): void => void (unmute && setTimeout(unmute, JUMP_MS));
  const onCommit = combine(notePlace(options), prepareHashChange());
  let isRefused = false;
  viaLink(click, () => {
    isRefused = history !== 'none' && !setHash(hash, { replace: history === 'replace' }, router);
  });
  if (isRefused) {
    unmute?.();
    attempt(() => options.onEnd?.('cancelled'));
  } else if (isAwaited && history !== 'none' && !hasHash(hash)) {
    beginLanding({ ...request, onCommit }, unmuteSoon);
  } else {
    if (history !== 'none') onCommit();
    land(hash, options);
    unmuteSoon();
  }
}

function followByBrowser(request: LandingRequest, click: Click | undefined): void {
  const { url, options } = request;
  const replace = options.history === 'replace';
  const isStored =
    !!url.hash && url.origin === windowAddress().origin && storeLanding(url, options);
  const hidesHash = isStored && options.history === 'none';
  if (click && !replace && !hidesHash) {
    // A router that the kit does not know may take the click.
    if (isStored) beginLanding({ ...request, router: undefined }, openRenderedPages());
    return;
  }
  click?.preventDefault();
  loadAddress(hidesHash ? withHash(url.href, '') : url.href, replace);
}

/**
 * Does what a link to `href` does. Given the `click` on a real link, it leaves the navigation to that
 * link where it has nothing to add: to the browser, or to a router's own Link.
 */
export function follow(
  href: string,
  options: RunOptions & LinkOptions,
  router: WiredRouter | undefined,
  click?: Click,
): void {
  const { history = 'push' } = validate(options, {
    ...OPTION_RULES,
    history: oneOf('push', 'replace', 'none'),
  });
  const url = parseHref(href);
  if (!url) {
    click?.preventDefault();
    return inDevelopment(
      () =>
        process.env.NODE_ENV !== 'production' &&
        warn(`${show(href)} is not an address that a link may go to.`),
    );
  }

  participants.link?.end('superseded');
  const request = { url, options, router, keepsPosition: click?.keepsPosition };
  // Until the router has rendered the page that the address names, its hash would go to the old page.
  const rendered = href[0] !== '#' && url.hash && !hasHash(url.hash) && router?.href;
  const isComing = !!rendered && isBehindAddress(rendered);
  if (isThisPage(url) && !isComing) return followOnPage(request, click);
  const path = routerPathOf(url, router?.basePath);
  if (!router || !path) return followByBrowser(request, click);

  beginLanding(request);
  const hash = history === 'none' ? '' : url.hash;
  viaLink(click, () => router.navigate(path + hash, { replace: history === 'replace' }));
}
