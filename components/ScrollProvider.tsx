'use client';

import {
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { mergeOptions } from '../lib/engine/options/mergeOptions.js';
import { addressing } from '../lib/history/address.js';
import { onHistoryChange } from '../lib/history/changes.js';
import type { LinkOptions, ScrollRouter } from '../lib/history/router.js';
import { withBasePath } from '../lib/navigation/href.js';
import { noteFirstLoad } from '../lib/navigation/openPage.js';
import { useCommits } from '../lib/navigation/useCommits.js';
import { fingerprint } from '../lib/react/fingerprint.js';
import { useLatest } from '../lib/react/useLatest.js';
import { RegistryContext, type Area, type Registry } from '../lib/registry/registry.js';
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
  const [areas] = useState(() => new Set<Area>());
  const basePath = props.router ? props.router.basePath : parent.basePath;
  // Where the path is in the hash, a link to a section has to name its page too.
  const ownPage = basePath?.includes('#') ? withBasePath(props.router?.route ?? '', basePath) : '';
  const pagePrefix = props.router ? ownPage : parent.pagePrefix;
  const offsetKey = fingerprint(props.offset);

  const registry = useMemo<Registry>(
    () => ({
      parent,
      areas,
      basePath,
      pagePrefix,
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
    [parent, areas, basePath, pagePrefix, latest, offsetKey],
  );

  const landsPages = !parent.hasProvider || !!props.router;
  const isInHash = !!basePath?.includes('#');

  useInsertionEffect(() => {
    if (!isInHash) return;
    addressing.isInHash = true;
    return () => void (addressing.isInHash = false);
  }, [isInHash]);
  useInsertionEffect(() => noteFirstLoad(), []);
  useEffect(() => (landsPages ? onHistoryChange(window, () => {}) : undefined), [landsPages]);
  useCommits(registry, props.router ?? {}, landsPages);

  return <RegistryContext.Provider value={registry}>{children}</RegistryContext.Provider>;
}
