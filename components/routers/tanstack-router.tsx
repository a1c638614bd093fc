'use client';

import { useRouter, useRouterState } from '@tanstack/react-router';
import { useEffect, useRef, type ReactElement } from 'react';
import { ScrollProvider as Provider } from '../ScrollProvider.js';
import { decode } from '../../lib/dom/decode.js';
import type { WiredRouter } from '../../lib/history/commits.js';
import type { ScrollProviderProps } from './types.js';

export type { ScrollProviderProps };

const STILL = { resetScroll: false, hashScrollIntoView: false };

/** `ScrollProvider`, wired to TanStack Router. Put it in the root route, around the `Outlet`. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  const tanstack = useRouter();
  // `location` changes as a navigation starts, and `resolvedLocation` once its page is rendered.
  const rendered = useRouterState({ select: (state) => state.resolvedLocation ?? state.location });
  const base = tanstack.basepath.replace(/\/$/, '');

  // Private: a navigation's `resetScroll`, which the router forgets by the time it has rendered.
  const resets = useRef(true);
  useEffect(
    () =>
      tanstack.subscribe('onBeforeLoad', () => {
        resets.current = tanstack._scroll?.n ?? tanstack.resetNextScroll ?? true;
      }),
    [tanstack],
  );

  const router: WiredRouter = {
    scrolling: () => (resets.current ? 'reset' : 'keep'),
    route: rendered.pathname + rendered.searchStr,
    key: rendered,
    // A history that keeps its path in the hash says so in its hrefs.
    basePath: tanstack.history.createHref(`${base}/`),
    navigate(path, { replace }) {
      const { pathname, search, hash } = new URL(path, location.origin);
      void tanstack.navigate({
        ...STILL,
        to: pathname,
        search: tanstack.options.parseSearch(search),
        hash: decode(hash.slice(1)),
        replace,
      });
    },
    setHash(hash, { replace, passive }) {
      // The router hears of every history write, and would drop the navigation that it is loading.
      if (passive && tanstack.state.status === 'pending') return;
      const id = decode(hash.slice(1));
      const { maskedLocation: mask } = tanstack.state.location;
      void tanstack.navigate({
        ...STILL,
        to: '.',
        search: true,
        state: true,
        hash: id,
        replace,
        ...(mask && { mask: { to: mask.pathname, search: mask.search, hash: id } }),
      });
      tanstack.history.flush();
    },
  };
  return <Provider {...props} router={router} />;
}
