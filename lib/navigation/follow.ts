import { observeMutations } from '../engine/observe.js';
import { show, warn } from '../engine/report.js';
import { oneOf, OPTION_RULES, validate } from '../engine/validate.js';
import { dropErrand, ERRAND_MS, keepErrand, storeErrand } from './errand.js';
import { setHash, withHash } from './history.js';
import { isThisPage, parseHref, routerPathOf } from './href.js';
import { land } from './land.js';
import { runErrand } from './runErrand.js';
import type { LinkOptions, ScrollRouter } from './types.js';

/** With no router to tell, the first render after the address has changed is the new page. */
function awaitUnknownRouter(): void {
  const from = location.href;
  const stop = (): void => {
    unobserve();
    clearTimeout(timer);
  };
  const timer = setTimeout(stop, ERRAND_MS);
  const unobserve = observeMutations([document], () => {
    if (location.href === from) return;
    stop();
    runErrand();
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

  dropErrand('superseded');
  if (isThisPage(url)) {
    click?.preventDefault();
    if (history !== 'none') setHash(url.hash, replace, router);
    return land(url.hash, options);
  }

  const errand = { url, options };
  const path = routerPathOf(url, router?.basePath);
  if (router && path) {
    click?.preventDefault();
    keepErrand(errand);
    return router.navigate(path + (history === 'none' ? '' : url.hash), { replace });
  }

  const isStored = !!url.hash && url.origin === location.origin && storeErrand(errand);
  const hidesHash = isStored && history === 'none';
  if (click && !replace && !hidesHash) {
    if (!isStored) return;
    keepErrand(errand);
    return awaitUnknownRouter();
  }
  click?.preventDefault();
  location[replace ? 'replace' : 'assign'](hidesHash ? withHash(url.href, '') : url.href);
}
