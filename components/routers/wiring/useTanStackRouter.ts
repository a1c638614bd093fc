import { useRouter, useRouterState } from '@tanstack/react-router';
import { useEffect, useRef, type ReactElement } from 'react';
import { decode } from '../../../lib/dom/decode.js';
import { addressing, currentAddress, windowAddress } from '../../../lib/history/address.js';
import type { WiredRouter } from '../../../lib/history/router.js';
import { writeHash } from '../../../lib/history/writeHash.js';
import type { ProviderCode } from '../../../lib/navigation/providerCode.js';
import type { Supply } from '../../../lib/react/supply.js';
import { useProvider } from '../../shells/useProvider.js';
import type { ScrollProviderProps } from '../types.js';

const STILL = { resetScroll: false, hashScrollIntoView: false };

/** Writes a hash that the router's history knows of, but that is no navigation to the router. */
function writeUnannounced(tanstack: ReturnType<typeof useRouter>, hash: string): void {
  const { subscribers } = tanstack.history;
  const muted = [...subscribers];
  subscribers.clear();
  try {
    writeHash(hash, true);
  } finally {
    for (const each of muted) subscribers.add(each);
  }
  tanstack.updateLatestLocation?.();
}

/** The router adds no entry for the address that it is at, unless the state differs. */
const toggleState = (state: { scrollKitTop?: boolean }): object => ({
  ...state,
  scrollKitTop: !state.scrollKitTop,
});

/** Renders a provider that is wired to TanStack Router. */
export function useTanStackRouter(
  supply: Supply<ProviderCode>,
  props: ScrollProviderProps,
): ReactElement {
  const tanstack = useRouter();
  // `location` changes as a navigation starts, and `resolvedLocation` once its page is rendered.
  const rendered = useRouterState({ select: (state) => state.resolvedLocation ?? state.location });
  const shown = rendered.maskedLocation ?? rendered;
  const base = tanstack.basepath.replace(/\/$/, '');

  // Private: a navigation's `resetScroll`, which the router forgets by the time it has rendered.
  const resets = useRef(true);
  useEffect(
    () =>
      tanstack.subscribe('onBeforeRouteMount', () => {
        resets.current = tanstack._scroll?.n ?? tanstack.resetNextScroll ?? true;
      }),
    [tanstack],
  );

  const router: WiredRouter = {
    scrolling: () => (resets.current ? 'reset' : 'keep'),
    route: rendered.pathname + rendered.searchStr,
    key: rendered,
    href: tanstack.history.createHref(shown.publicHref ?? shown.href),
    // A history that keeps its path in the hash says so in its hrefs.
    basePath: tanstack.history.createHref(`${base}/`),
    navigate(path, { replace }) {
      const { pathname, search, hash } = new URL(path, windowAddress().href);
      void tanstack.navigate({
        ...STILL,
        to: pathname,
        search: tanstack.options.parseSearch(search),
        hash: decode(hash.slice(1)),
        replace,
      });
    },
    setHash(hash, { replace, passive }) {
      if (passive) {
        // While a page is loading, the address is already that page's.
        if (tanstack.state.status === 'pending' || addressing.inMemory.length) return;
        return writeUnannounced(tanstack, hash);
      }
      const id = decode(hash.slice(1));
      const { maskedLocation: mask } = tanstack.state.location;
      void tanstack.navigate({
        ...STILL,
        to: '.',
        search: true,
        state: hash || currentAddress().hash ? true : toggleState,
        hash: id,
        replace,
        ...(mask && { mask: { to: mask.pathname, search: mask.search, hash: id } }),
      });
      tanstack.history.flush();
    },
  };
  return useProvider(supply, { ...props, router });
}
