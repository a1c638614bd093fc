import {
  createElement,
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { mergeOptions } from '../../lib/engine/options/mergeOptions.js';
import { countIn } from '../../lib/history/address.js';
import type { LinkOptions, ScrollRouter, WiredRouter } from '../../lib/history/router.js';
import { withBasePath } from '../../lib/navigation/href.js';
import type { ProviderCode } from '../../lib/navigation/providerCode.js';
import { useCommits } from '../../lib/navigation/useCommits.js';
import { fingerprint } from '../../lib/react/fingerprint.js';
import type { Supply } from '../../lib/react/supply.js';
import { useLatest } from '../../lib/react/useLatest.js';
import { nullsOf, useValid } from '../../lib/react/useValid.js';
import { RegistryContext, type Area, type Registry } from '../../lib/registry/registry.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import { PROP_RULES } from './propRules.js';

/** The props of `ScrollProvider`. Each option is a default for everything below. */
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
  /**
   * Plain `<a href>`s to a fragment of this page, as in Markdown, act as `ScrollLink`s.
   * @default false
   */
  anchors?: boolean | undefined;
  /**
   * px by which a section turns active before it has reached the place where a link lands it.
   * @default 0
   */
  spyOffset?: number | undefined;
  children?: ReactNode;
}

/** All of `ScrollProvider` that rendering needs. */
export function useProvider(
  supply: Supply<ProviderCode>,
  { children, ...given }: ScrollProviderProps,
): ReactElement {
  // Here null keeps an outer provider's value out.
  const props = { ...useValid(given, PROP_RULES), ...nullsOf(given) };
  const { anchors, spyOffset } = props;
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
          anchors = inherited.anchors,
          ...defaults
        } = latest.current;
        return {
          router,
          fallbackPath,
          anchors,
          defaults: mergeOptions(defaults, inherited.defaults),
        };
      },
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new offset makes spies measure again
    [parent, areas, basePath, pagePrefix, latest, offsetKey, spyOffset],
  );

  const landsPages = !parent.hasProvider || !!props.router;
  const isInHash = !!basePath?.includes('#');

  useInsertionEffect(() => (isInHash ? countIn('inHash') : undefined), [isInHash]);
  const { href } = (props.router ?? {}) as Partial<WiredRouter>;
  const hasRouter = !!props.router;
  const [lastCommit] = useState({});
  useInsertionEffect(() => {
    if (hasRouter) return supply((code) => code.noteRouterAddress(href, lastCommit));
  }, [supply, hasRouter, href, lastCommit]);
  useInsertionEffect(() => supply((code) => code.noteFirstLoad()), [supply]);
  useEffect(() => {
    if (landsPages) return supply((code) => code.watchHistory());
  }, [supply, landsPages]);
  useEffect(() => {
    if (anchors) return supply((code) => code.followAnchors(registry));
  }, [supply, anchors, registry]);
  useCommits(supply, registry, props.router ?? {}, landsPages);

  return createElement(RegistryContext.Provider, { value: registry }, children);
}
