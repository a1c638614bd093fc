import { observeMutations } from '../dom/observe.js';
import { show, warn } from '../dom/report.js';
import { oneOf, OPTION_RULES, validate } from '../engine/options/validate.js';
import { setHash, withHash } from '../registry/address.js';
import type { LinkOptions, ScrollRouter } from '../registry/router.js';
import { finishLanding } from './finishLanding.js';
import { isThisPage, parseHref, routerPathOf } from './href.js';
import { land } from './land.js';
import { dropLanding, keepLanding, LANDING_MS, storeLanding } from './pendingLanding.js';

/** With no router to tell, the first render after the address has changed is the new page. */
function awaitUnknownRouter(): void {
  const from = location.href;
  const stop = (): void => {
    unobserve();
    clearTimeout(timer);
  };
  const timer = setTimeout(stop, LANDING_MS);
  const unobserve = observeMutations([document], () => {
    if (location.href === from) return;
    stop();
    finishLanding();
  });
}

/**
 * Does what a link to `href` does. Given the `click` on a real link, it leaves the trip to that
 * link where it has nothing to add: to the browser, or to a router's own Link.
 */
export function follow(
  href: string,
  options: LinkOptions,
  router: ScrollRouter | undefined,
  click?: { preventDefault(): void },
): void {
  const { history = 'push' } = validate(options, {
    ...OPTION_RULES,
    history: oneOf('push', 'replace', 'none'),
  });
  const replace = history === 'replace';
  const url = parseHref(href);
  if (!url) {
    click?.preventDefault();
    return warn(() => `${show(href)} is not an address that a link may go to.`);
  }

  dropLanding('superseded');
  if (isThisPage(url)) {
    click?.preventDefault();
    if (history !== 'none') setHash(url.hash, replace, router);
    return land(url.hash, options);
  }

  const landing = { url, options };
  const path = routerPathOf(url, router?.basePath);
  if (router && path) {
    click?.preventDefault();
    keepLanding(landing);
    return router.navigate(path + (history === 'none' ? '' : url.hash), { replace });
  }

  const isStored = !!url.hash && url.origin === location.origin && storeLanding(landing);
  const hidesHash = isStored && history === 'none';
  if (click && !replace && !hidesHash) {
    if (!isStored) return;
    keepLanding(landing);
    return awaitUnknownRouter();
  }
  click?.preventDefault();
  location[replace ? 'replace' : 'assign'](hidesHash ? withHash(url.href, '') : url.href);
}
