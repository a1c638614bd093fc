import {
  useInsertionEffect,
  useMemo,
  useState,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { mergeOptions } from '../../lib/engine/options/mergeOptions.js';
import { countIn } from '../../lib/history/address.js';
import type { LinkOptions, ScrollRouter } from '../../lib/history/router.js';
import { withBasePath } from '../../lib/navigation/href.js';
import { fingerprint } from '../../lib/react/fingerprint.js';
import { useLatest } from '../../lib/react/useLatest.js';
import { RegistryContext, type Area, type Registry } from '../../lib/registry/registry.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import type { ProviderEffectsProps } from '../effects/ProviderEffects.js';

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

/** It comes before the effects, which read the address. */
function PathInHash(): null {
  useInsertionEffect(() => countIn('inHash'), []);
  return null;
}

/** The markup of `ScrollProvider`. */
export function useProvider(
  Effects: FunctionComponent<ProviderEffectsProps>,
  { children, ...given }: ScrollProviderProps,
): ReactElement {
  // The effects report a wrong value.
  const spyOffset = Number.isFinite(given.spyOffset) ? given.spyOffset : undefined;
  const props = { ...given, spyOffset };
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

  return (
    <RegistryContext.Provider value={registry}>
      {children}
      {basePath?.includes('#') && <PathInHash />}
      <Effects props={given} />
    </RegistryContext.Provider>
  );
}
