import { useRouter, useRouterState } from '@tanstack/react-router';
import { useEffect, useRef, type FunctionComponent, type ReactElement } from 'react';
import { decode } from '../../../lib/dom/decode.js';
import { combine, type Cleanup } from '../../../lib/dom/listen.js';
import { addressing, currentAddress, windowAddress } from '../../../lib/history/address.js';
import type { HistoryTools, WiredRouter } from '../../../lib/history/router.js';
import { writeHash } from '../../../lib/history/writeHash.js';
import type { ProviderEffectsProps } from '../../effects/ProviderEffects.js';
import { useProvider } from '../../markup/useProvider.js';
import type { ScrollProviderProps } from '../types.js';

const STILL = { resetScroll: false, hashScrollIntoView: false };

type TanStack = ReturnType<typeof useRouter>;

/** Private: whether the next render goes to the top. Each navigation sets it to true or false. */
const resetOf = (tanstack: TanStack): unknown => tanstack._scroll?.n ?? tanstack.resetNextScroll;

function setReset(tanstack: TanStack, value: unknown): void {
  if (tanstack._scroll) tanstack._scroll.n = value;
  else tanstack.resetNextScroll = value;
}

/** As good as true to the router. While it is there, nobody has asked for a navigation. */
const UNASKED = 'unasked';

/** Writes a hash that the router's history knows of, but that is no navigation to the router. */
function writeUnannounced(tanstack: TanStack, hash: string): void {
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
  Effects: FunctionComponent<ProviderEffectsProps>,
  props: ScrollProviderProps,
): ReactElement {
  const tanstack = useRouter();
  // `location` changes as a navigation starts, and `resolvedLocation` once its page is rendered.
  const rendered = useRouterState({ select: (state) => state.resolvedLocation ?? state.location });
  const shown = rendered.maskedLocation ?? rendered;
  const base = tanstack.basepath.replace(/\/$/, '');

  // The router forgets a navigation's `resetScroll` by the time that it has rendered.
  const resets = useRef(true);
  const toolsRef = useRef<HistoryTools>(undefined);
  useEffect(() => {
    let unmute: Cleanup | void;
    const forget = (): void => {
      unmute?.();
      if (resetOf(tanstack)) setReset(tanstack, UNASKED);
    };
    forget();
    return combine(
      tanstack.subscribe('onBeforeRouteMount', ({ fromLocation: from, toLocation: to }) => {
        // It scrolls after `invalidate()` as after a navigation, and leaves mending that to its own restoring.
        const isInPlace =
          from?.state.key === to.state.key && from?.href.split('#')[0] === to.href.split('#')[0];
        if (isInPlace && resetOf(tanstack) === UNASKED) {
          setReset(tanstack, false);
          unmute = toolsRef.current?.muteJumpTo(currentAddress().hash);
        }
        resets.current = !!(resetOf(tanstack) ?? true);
      }),
      tanstack.subscribe('onRendered', forget),
      () => unmute?.(),
      () => resetOf(tanstack) === UNASKED && setReset(tanstack, true),
    );
  }, [tanstack]);

  const router: WiredRouter = {
    scrolling: () => (resets.current ? 'reset' : 'keep'),
    route: rendered.pathname + rendered.searchStr,
    key: rendered,
    toolsRef,
    href: tanstack.history.createHref(shown.publicHref ?? shown.href),
    // A history that keeps its path in the hash says so in its hrefs.
    basePath: tanstack.history.createHref(`${base}/`),
    navigate(path, { replace }) {
      const { pathname, search, hash } = new URL(path, windowAddress().href);
      void tanstack.navigate({
        ...STILL,
        // To the router, a path with a `$` is a template. It writes its own parameters in this way.
        to: pathname.replaceAll('$', '%24'),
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
  return useProvider(Effects, { ...props, router });
}
