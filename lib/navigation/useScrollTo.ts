'use client';

import { reject } from '../dom/report.js';
import { findFragment } from '../engine/target/resolve.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { optionsIn } from '../registry/registry.js';
import type { LinkOptions } from '../registry/router.js';
import { useRegistry } from '../registry/useRegistry.js';
import { follow } from './follow.js';
import { isSafeHref, withBasePath } from './href.js';
import { LINK_DEFAULTS } from './land.js';

/** The options of a call to the function that {@link useScrollTo} gives. */
export interface UseScrollToOptions extends LinkOptions {
  /**
   * Under a router, the page on which to look for an id that is not on this one. Null waits here.
   * @default the provider's, else '/'
   */
  fallbackPath?: string | null | undefined;
}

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
    const options = optionsIn<LinkOptions>(registry, call, LINK_DEFAULTS);
    const { router, fallbackPath: provided = '/' } = registry.settings();
    const { fallbackPath = provided } = call ?? {};

    const isHere = !!findFragment(href);
    const isId =
      isHere || href[0] === '#' || (isSafeHref(href) && !/\/|^[a-z][a-z\d+.-]*:/i.test(href));
    const page = (!isHere && router && fallbackPath) || '';
    const address = isId ? `${page}#${href.replace(/^#/, '')}` : href;
    follow(withBasePath(address, router?.basePath), options, router);
  });
}
