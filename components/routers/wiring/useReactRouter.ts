import {
  useContext,
  useInsertionEffect,
  useRef,
  type FunctionComponent,
  type ReactElement,
} from 'react';
import {
  useHref,
  useLocation,
  useNavigate,
  UNSAFE_DataRouterContext,
  UNSAFE_DataRouterStateContext,
} from 'react-router';
import { addressing, currentAddress, windowAddress } from '../../../lib/history/address.js';
import { isBehindAddress } from '../../../lib/history/isBehindAddress.js';
import type { WiredRouter } from '../../../lib/history/router.js';
import { restoreSlash, writeHash } from '../../../lib/history/writeHash.js';
import type { ProviderEffectsProps } from '../../effects/ProviderEffects.js';
import { useProvider } from '../../markup/useProvider.js';
import type { ScrollProviderProps } from '../types.js';
import { useOnceMounted } from './useOnceMounted.js';

/** Renders a provider that is wired to React Router. */
export function useReactRouter(
  Effects: FunctionComponent<ProviderEffectsProps>,
  props: ScrollProviderProps,
): ReactElement {
  const rendered = useLocation();
  const navigateNow = useNavigate();
  const onceMounted = useOnceMounted();
  const navigate = (...call: Parameters<typeof navigateNow>): void =>
    onceMounted(() => navigateNow(...call));
  // Private: only a data router has redirects of its own, and it marks them in the state.
  const data = useContext(UNSAFE_DataRouterStateContext);
  const { pathname, search, state, mask } = rendered;
  const href = useHref(mask ?? rendered);
  const isRedirect = '_isRedirect' in Object(state);
  // What was last rendered lags behind a submit, so the router itself is asked.
  const live = useContext(UNSAFE_DataRouterContext)?.router;
  const isIdle = (): boolean =>
    live?.state.navigation.state === 'idle' &&
    live.state.revalidation === 'idle' &&
    [...live.state.fetchers.values()].every((fetcher) => fetcher.state === 'idle');

  /** The same click may have set another query, and a script may have written one past the router. */
  function latestSearch(): string {
    const { location: current = rendered, navigation } = live?.state ?? {};
    if (navigation?.location?.pathname === current.pathname) return navigation.location.search;
    const isApart = mask || addressing.inMemory.length || isBehindAddress(href);
    return (isApart ? current : currentAddress()).search;
  }

  // The router writes the page at `/base/` as `/base`, even for a change of the hash.
  const pathBefore = useRef('');
  useInsertionEffect(() => {
    restoreSlash(pathBefore.current);
    pathBefore.current = '';
  }, [rendered]);

  const router: WiredRouter = {
    route: pathname + search,
    key: rendered,
    href,
    redirected: data ? isRedirect : undefined,
    scrolling: () => (data?.preventScrollReset ? 'keep' : 'reset'),
    basePath: useHref('/'),
    navigate(path, { replace }) {
      navigate(path, { replace, preventScrollReset: true });
    },
    setHash(hash, { replace }) {
      // `ScrollRestoration` restores only the entries that the router made, so it makes new ones.
      if (replace && !addressing.inMemory.length) return writeHash(hash, true);
      pathBefore.current = windowAddress().pathname;
      navigate(
        { pathname, search: latestSearch(), hash },
        {
          replace,
          state: isRedirect ? null : state,
          preventScrollReset: true,
          ...(mask && { mask: { ...mask, hash } }),
          // Taking a hash away would run the loaders again. Those that are under way must finish.
          ...(!hash && isIdle() && { defaultShouldRevalidate: false }),
        },
      );
      restoreSlash(pathBefore.current);
    },
  };
  return useProvider(Effects, { ...props, router });
}
