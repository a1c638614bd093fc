import { usePathname, useRouter, useSearchParams } from 'next/navigation.js';
import {
  startTransition,
  Suspense,
  useEffect,
  useRef,
  type FunctionComponent,
  type ReactElement,
} from 'react';
import type { Cleanup } from '../../../lib/dom/listen.js';
import type { HistoryTools, WiredRouter } from '../../../lib/history/router.js';
import { writeHash } from '../../../lib/history/writeHash.js';
import type { PageEffectsProps } from '../../effects/PageEffects.js';
import type { ProviderEffectsProps } from '../../effects/ProviderEffects.js';
import { useProvider } from '../../markup/useProvider.js';
import type { ScrollProviderProps } from '../types.js';

/** Reads the address, which may suspend while a page is prerendered. It alone waits then. */
function Commits({ Effects }: { Effects: FunctionComponent<PageEffectsProps> }): ReactElement {
  // The parameters are a new object for each new address, even if only its hash is new.
  return <Effects page={{ route: usePathname(), key: useSearchParams() }} />;
}

/** Renders a provider that is wired to Next's App Router. */
export function useNextApp(
  Effects: FunctionComponent<ProviderEffectsProps>,
  PageEffects: FunctionComponent<PageEffectsProps>,
  { children, ...props }: ScrollProviderProps,
): ReactElement {
  const next = useRouter();
  const toolsRef = useRef<HistoryTools>(undefined);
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
    toolsRef,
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
      stopRewriting.current = (toolsRef.current?.writeHashQuietly ?? writeHash)(hash, true);
    },
  };
  return useProvider(Effects, {
    ...props,
    router,
    children: (
      <>
        {children}
        <Suspense>
          <Commits Effects={PageEffects} />
        </Suspense>
      </>
    ),
  });
}
