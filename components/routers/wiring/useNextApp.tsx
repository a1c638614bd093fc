import { usePathname, useRouter, useSearchParams } from 'next/navigation.js';
import { startTransition, Suspense, useEffect, useRef, type ReactElement } from 'react';
import type { Cleanup } from '../../../lib/dom/listen.js';
import { windowAddress } from '../../../lib/history/windowAddress.js';
import type { WiredRouter } from '../../../lib/history/router.js';
import { writeHash } from '../../../lib/history/writeHash.js';
import type { ProviderCode } from '../../../lib/navigation/providerCode.js';
import { useCommits } from '../../../lib/navigation/useCommits.js';
import type { Supply } from '../../../lib/react/supply.js';
import { useRegistry } from '../../../lib/registry/useRegistry.js';
import { useProvider } from '../../markup/useProvider.js';
import type { ScrollProviderProps } from '../types.js';

/** Reads the address, which may suspend while a page is prerendered. It alone waits then. */
function Commits({ supply }: { supply: Supply<ProviderCode> }): null {
  // The parameters are a new object for each new address, even if only its hash is new.
  useCommits(supply, useRegistry(), { route: usePathname(), key: useSearchParams() });
  return null;
}

/** Renders a provider that is wired to Next's App Router. */
export function useNextApp(
  supply: Supply<ProviderCode>,
  { children, ...props }: ScrollProviderProps,
): ReactElement {
  const next = useRouter();
  const isReady = useRef(false);
  const stopRewriting = useRef<Cleanup | void>(undefined);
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
      // Next takes up a write with no state, and does not scroll for it, once its first effects have run.
      if (!passive) return writeHash(hash, replace, isReady.current ? null : undefined);
      const { href } = windowAddress();
      // The code may come when the reader has gone on.
      stopRewriting.current = supply((code) =>
        windowAddress().href === href ? code.writeHashQuietly(hash) : undefined,
      );
    },
  };
  return useProvider(supply, {
    ...props,
    router,
    children: (
      <>
        {children}
        <Suspense>
          <Commits supply={supply} />
        </Suspense>
      </>
    ),
  });
}
