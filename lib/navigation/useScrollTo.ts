'use client';

import { reject } from '../dom/report.js';
import { lineageOf } from '../dom/lineage.js';
import { CHECK_MS } from '../engine/run/phase.js';
import { findFragment } from '../engine/target/resolve.js';
import { revealing } from '../engine/target/revealers.js';
import { prepareHashChange } from '../history/hashChange.js';
import type { LinkOptions } from '../history/router.js';
import { setHash } from '../history/setHash.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { currentEvent } from '../reader/currentEvent.js';
import { pathOf } from '../reader/input.js';
import { useRegistry } from '../registry/useRegistry.js';
import { follow } from './follow.js';
import { isSafeHref, withBasePath } from './href.js';
import { land, linkOptionsIn } from './land.js';
import { notePlace } from './leftPlaces.js';

/** The options of a call to the function that {@link useScrollTo} gives. */
export interface UseScrollToOptions extends LinkOptions {
  /**
   * Under a router, the page on which to look for an id that is not on this one. Null waits here.
   * @default the provider's, else '/'
   */
  fallbackPath?: string | null | undefined;
}

/** React hides a page that it keeps for later in this way, where a closed tab has a class or `hidden`. */
const isOnHiddenPage = (element: Element): boolean =>
  lineageOf(element).some((each) => {
    const { style } = each as Partial<HTMLElement>;
    return style?.display === 'none' && !!style.getPropertyPriority('display');
  });

/** Gives a function that does what a click on a `ScrollLink` does. A number is an `offset`. */
export function useScrollTo(): (
  href: string,
  offsetOrOptions?: number | UseScrollToOptions,
) => void {
  const registry = useRegistry();

  return useStableCallback((href, offsetOrOptions) => {
    if (typeof href !== 'string') reject('href', href, 'a string');
    const call: UseScrollToOptions | undefined =
      typeof offsetOrOptions === 'number' ? { offset: offsetOrOptions } : offsetOrOptions;
    const options = linkOptionsIn<LinkOptions>(registry, call);
    const { router, fallbackPath: provided = '/' } = registry.settings();
    const { fallbackPath = provided } = call ?? {};

    const source = pathOf(currentEvent())[0];
    const found = findFragment(href, source);
    const isAddress = !isSafeHref(href) || /\/|^\?|^[a-z][a-z\d+.-]*:/i.test(href);
    const go = (address: string): void =>
      follow(withBasePath(address, router?.basePath), { ...options, source }, router);
    if (!found && href[0] !== '#' && isAddress) return go(href);

    const hash = `#${href.replace(/^#/, '')}`;
    if ((found && !isOnHiddenPage(found)) || !router || !fallbackPath) return go(hash);
    if (!found && !revealing.isPossible?.()) return go(fallbackPath + hash);
    const keepPlace = notePlace(options);
    // Something on this page may be able to render it, or the caller may just have asked to show it.
    land(hash, {
      ...options,
      waitFor: found ? CHECK_MS : 0,
      isOptional: true,
      onFound() {
        if (options.history === 'none') return;
        const fireHashChange = prepareHashChange();
        setHash(hash, { replace: options.history === 'replace' }, router);
        keepPlace();
        fireHashChange();
      },
      onEnd: (result) =>
        result === 'not-found' ? go(fallbackPath + hash) : options.onEnd?.(result),
    });
  });
}
