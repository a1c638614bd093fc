'use client';

import { useContext, type ReactElement } from 'react';
import { useHref, useLocation, useNavigate, UNSAFE_DataRouterStateContext } from 'react-router';
import { ScrollProvider as Provider } from '../ScrollProvider.js';
import { has } from '../../lib/engine/options/validate.js';
import type { WiredRouter } from '../../lib/history/commits.js';
import { writeHash } from '../../lib/history/writeHash.js';
import type { ScrollProviderProps } from './types.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to React Router. Put it inside the router, above the routes. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  const location = useLocation();
  const navigate = useNavigate();
  // Private: only a data router has redirects of its own, and it marks them in the state.
  const data = useContext(UNSAFE_DataRouterStateContext);
  const isRedirect = has(location.state, '_isRedirect');

  const { pathname, search, state, mask } = location;
  const router: WiredRouter = {
    route: pathname + search,
    key: location,
    redirected: data ? isRedirect : undefined,
    scrolling: () => (data?.preventScrollReset ? 'keep' : 'reset'),
    basePath: useHref('/'),
    navigate(path, { replace }) {
      void navigate(path, { replace, preventScrollReset: true });
    },
    setHash(hash, { replace }) {
      // `ScrollRestoration` restores only the entries that the router made, so it makes new ones.
      if (replace) return writeHash(hash, true);
      void navigate(
        { pathname, search, hash },
        {
          state: isRedirect ? null : state,
          preventScrollReset: true,
          ...(mask && { mask: { ...mask, hash } }),
          // Taking a hash away would otherwise run the loaders again.
          defaultShouldRevalidate: false,
        },
      );
    },
  };
  return <Provider {...props} router={router} />;
}
