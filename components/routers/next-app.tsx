'use client';

import { usePathname, useRouter } from 'next/navigation.js';
import { startTransition, useEffect, useRef, useState, type ReactElement } from 'react';
import { ScrollProvider as Provider } from '../ScrollProvider.js';
import { writeHash } from '../../lib/registry/address.js';
import type { ScrollRouter } from '../../lib/registry/router.js';
import type { ScrollProviderProps } from './types.js';

export type { ScrollProviderProps };

declare const process: { env: { __NEXT_ROUTER_BASEPATH?: string } };

/** `ScrollProvider`, wired to Next's App Router. Put it in the root layout. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  const next = useRouter();
  // `useSearchParams` would make static pages render on the client. A count that commits in the
  // navigation's own transition tells of a page that differs in its query alone just as well.
  const [trips, setTrips] = useState(0);
  const isReady = useRef(false);
  useEffect(() => {
    isReady.current = true;
  }, []);

  const router: ScrollRouter = {
    route: `${usePathname()} ${trips}`,
    // Private: the App Router has no public way to read `basePath`. Next inlines this at build time.
    basePath: process.env.__NEXT_ROUTER_BASEPATH,
    navigate(path, { replace }) {
      startTransition(() => {
        next[replace ? 'replace' : 'push'](path, { scroll: false });
        setTrips((count) => count + 1);
      });
    },
    // Next takes up a history write with no state, and does not scroll for it. It does so only once
    // its first effects have run, and drops a navigation under way, which a spy must not cause.
    setHash: (hash, { replace }) =>
      writeHash(hash, replace, isReady.current && !replace ? null : undefined),
  };
  return <Provider {...props} router={router} />;
}
