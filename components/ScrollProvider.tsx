'use client';

import {
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { mergeOptions } from '../lib/engine/options/mergeOptions.js';
import type { ScrollOptions } from '../lib/engine/options/types.js';
import { arrive, noteFirstLoad, watchTraversals } from '../lib/navigation/arrive.js';
import { LINK_DEFAULTS } from '../lib/navigation/land.js';
import { fingerprint } from '../lib/react/fingerprint.js';
import { useCommitEffect } from '../lib/react/useCommitEffect.js';
import { useLatest } from '../lib/react/useLatest.js';
import { linkOptionsFor } from '../lib/registry/links.js';
import { optionsIn, RegistryContext, type Area, type Registry } from '../lib/registry/registry.js';
import type { LinkOptions, ScrollRouter } from '../lib/registry/router.js';
import { useOwnScrolls } from '../lib/registry/useOwnScrolls.js';
import { useRegistry } from '../lib/registry/useRegistry.js';

/** The props of {@link ScrollProvider}. Each option is a default for everything below. */
export interface ScrollProviderProps extends LinkOptions {
  /**
   * Takes links to other pages. The providers of the router entries fill it in.
   * @default none: the browser navigates
   */
  router?: ScrollRouter | undefined;
  /**
   * Under a router, where `useScrollTo` looks for an id that is not on this page. Null waits here.
   * @default '/'
   */
  fallbackPath?: string | null | undefined;
  children?: ReactNode;
}

/** Sets defaults for every scroll below it, and lands a page that is opened with a hash. */
export function ScrollProvider({ children, ...props }: ScrollProviderProps): ReactElement {
  const parent = useRegistry();
  const latest = useLatest(props);
  const scrolls = useOwnScrolls();
  const [areas] = useState(() => new Set<Area>());
  const basePath = props.router ? props.router.basePath : parent.basePath;
  const offsetKey = fingerprint(props.offset);

  const registry = useMemo<Registry>(
    () => ({
      parent,
      areas,
      basePath,
      hasProvider: true,
      settings() {
        const inherited = parent.settings();
        const {
          router = inherited.router,
          fallbackPath = inherited.fallbackPath,
          ...defaults
        } = latest.current;
        return { router, fallbackPath, defaults: mergeOptions(defaults, inherited.defaults) };
      },
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new offset makes spies measure again
    [parent, areas, basePath, latest, offsetKey],
  );

  const landsPages = !parent.hasProvider || !!props.router;
  const route = props.router?.route;
  const current = useLatest(registry);
  const hasArrived = useRef(false);

  useInsertionEffect(() => noteFirstLoad(), []);
  useEffect(() => (landsPages ? watchTraversals() : undefined), [landsPages]);

  useCommitEffect(() => {
    const optionsFor = (hash: string): ScrollOptions =>
      scrolls.adopt(optionsIn(current.current, linkOptionsFor(hash), LINK_DEFAULTS));
    let isDue = landsPages;
    // Routers scroll in layout effects of this same commit. This comes after them, before paint.
    void Promise.resolve().then(() => {
      if (!isDue) return;
      const isMount = !hasArrived.current;
      hasArrived.current = true;
      arrive(optionsFor, isMount);
    });
    return () => {
      isDue = false;
    };
  }, [landsPages, route, current, scrolls]);

  return <RegistryContext.Provider value={registry}>{children}</RegistryContext.Provider>;
}
