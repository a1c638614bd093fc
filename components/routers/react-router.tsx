'use client';

import { useInsertionEffect, useRef, type ReactElement } from 'react';
import { useHref, useLocation, useNavigate } from 'react-router';
import { ScrollProvider as Provider } from '../ScrollProvider.js';
import { muteJumpTo } from '../../lib/navigation/muteJump.js';
import { writeHash } from '../../lib/registry/address.js';
import type { ScrollRouter } from '../../lib/registry/router.js';
import type { ScrollProviderProps } from './types.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to React Router. Put it inside the router, above the routes. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  const location = useLocation();
  const navigate = useNavigate();
  const isOwnTrip = useRef(false);

  useInsertionEffect(() => {
    // `ScrollRestoration` jumps in a layout effect of this commit, even with `preventScrollReset`.
    if (isOwnTrip.current) void Promise.resolve().then(muteJumpTo(location.hash));
    isOwnTrip.current = false;
  }, [location]);

  const { pathname, search } = location;
  const router: ScrollRouter = {
    route: pathname + search,
    basePath: useHref('/'),
    navigate(path, { replace }) {
      isOwnTrip.current = true;
      void navigate(path, { replace, preventScrollReset: true });
    },
    setHash(hash, { replace }) {
      // `ScrollRestoration` restores only the entries that the router made, so it makes new ones.
      if (replace) return writeHash(hash, true);
      isOwnTrip.current = true;
      void navigate(
        { pathname, search, hash },
        { state: location.state, preventScrollReset: true },
      );
    },
  };
  return <Provider {...props} router={router} />;
}
