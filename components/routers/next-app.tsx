'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation.js';
import { startTransition, Suspense, useEffect, useRef, type ReactElement } from 'react';
import { combine, type Cleanup } from '../../lib/dom/listen.js';
import { withHash } from '../../lib/history/address.js';
import { onHistoryChange } from '../../lib/history/changes.js';
import type { WiredRouter } from '../../lib/history/commits.js';
import { writeHash } from '../../lib/history/writeHash.js';
import { providerCode } from '../../lib/navigation/providerCode.js';
import { useCommits } from '../../lib/navigation/useCommits.js';
import { atHand } from '../../lib/react/supply.js';
import { clickedLink, onInput } from '../../lib/reader/input.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import { ScrollProvider as Provider } from '../ScrollProvider.js';
import type { ScrollProviderProps } from './types.js';

export type { ScrollProviderProps };

const SUPPLY = /* @__PURE__ */ atHand(providerCode);

/** Reads the address, which may suspend while a page is prerendered. It alone waits then. */
function Commits(): null {
  // The parameters are a new object for each new address, even if only its hash is new.
  useCommits(SUPPLY, useRegistry(), { route: usePathname(), key: useSearchParams() });
  return null;
}

/**
 * Next drops a navigation that is under way when it hears of a history write, so a spy writes
 * without telling it. Next then puts its own idea of the address back on a refresh, and this
 * writes the hash again. It gives way at the next navigation, or the next click on a link.
 */
function writeQuietly(hash: string): Cleanup {
  writeHash(hash, true);
  const { href } = location;
  const stop = combine(
    onInput(window, (input) => clickedLink(input) && stop()),
    onHistoryChange(window, (change) => {
      if (location.href === href) return;
      const isRefresh = change === 'replace' && withHash(location.href, '') === withHash(href, '');
      if (!isRefresh) return stop();
      void Promise.resolve().then(() => writeHash(hash, true));
    }),
  );
  return stop;
}

/** `ScrollProvider`, wired to Next's App Router. Put it in the root layout. */
export function ScrollProvider({ children, ...props }: ScrollProviderProps): ReactElement {
  const next = useRouter();
  const isReady = useRef(false);
  const stopRewriting = useRef<Cleanup | undefined>(undefined);
  useEffect(() => {
    isReady.current = true;
    return () => stopRewriting.current?.();
  }, []);

  const router: WiredRouter = {
    // `Commits` tells of each page.
    route: '',
    key: '',
    scrolling: () => 'unknown',
    // Private: the App Router has no public way to read `basePath`. Next inlines this at build time.
    basePath: process.env.__NEXT_ROUTER_BASEPATH,
    navigate(path, { replace }) {
      startTransition(() => next[replace ? 'replace' : 'push'](path, { scroll: false }));
    },
    setHash(hash, { replace, passive }) {
      stopRewriting.current?.();
      if (passive) stopRewriting.current = writeQuietly(hash);
      // Next takes up a write with no state, and does not scroll for it, once its first effects have run.
      else writeHash(hash, replace, isReady.current ? null : undefined);
    },
  };
  return (
    <Provider {...props} router={router}>
      {children}
      <Suspense>
        <Commits />
      </Suspense>
    </Provider>
  );
}
