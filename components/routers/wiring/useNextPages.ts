import { useRouter } from 'next/router.js';
import { useEffect, type FunctionComponent, type ReactElement } from 'react';
import { currentAddress, withHash } from '../../../lib/history/address.js';
import type { WiredRouter } from '../../../lib/history/router.js';
import { entryState } from '../../../lib/history/entries.js';
import { isPopping } from '../../../lib/history/isPopping.js';
import { muteJumpTo } from '../../../lib/history/muteJump.js';
import { writeHash } from '../../../lib/history/writeHash.js';
import { useCommitEffect } from '../../../lib/react/useCommitEffect.js';
import type { ProviderEffectsProps } from '../../effects/ProviderEffects.js';
import { useProvider } from '../../markup/useProvider.js';
import type { ScrollProviderProps } from '../types.js';
import { useOnceMounted } from './useOnceMounted.js';

interface EntryState {
  url?: string;
  as?: string;
  options?: { scroll?: boolean; shallow?: boolean };
}

/**
 * Private: writes this entry in the shape that the router reads on Back. `url` and `as` say where
 * it goes then, and `scroll: false` keeps it from going to the top.
 */
function rewriteEntry(hash: string): void {
  const state = entryState() as EntryState | null;
  if (!state?.url || !state.as) return writeHash(hash, true);
  writeHash(hash, true, {
    ...state,
    url: withHash(state.url, hash),
    as: withHash(state.as, hash),
    options: { ...state.options, scroll: false },
  });
}

/** Renders a provider that is wired to Next's Pages Router. */
export function useNextPages(
  Effects: FunctionComponent<ProviderEffectsProps>,
  props: ScrollProviderProps,
): ReactElement {
  const next = useRouter();
  const onceMounted = useOnceMounted();
  const locale = next.locale === next.defaultLocale ? '' : `/${next.locale}`;
  const path = withHash(next.asPath, '');

  // The router jumps to the hash in a zero timer that it sets as it mounts, which would undo the
  // position that a reload has restored. The timer set here comes just after that one.
  useCommitEffect(() => {
    const unmute = muteJumpTo(currentAddress().hash);
    void Promise.resolve().then(() => setTimeout(unmute));
  }, []);

  // A Link to a hash of this page is about to leave this entry.
  useEffect(() => {
    const onLeave = (): void => {
      if (!isPopping()) rewriteEntry(currentAddress().hash);
    };
    next.events.on('hashChangeStart', onLeave);
    return () => next.events.off('hashChangeStart', onLeave);
  }, [next.events]);

  const router: WiredRouter = {
    route: locale + path,
    key: next.asPath,
    basePath: next.basePath + locale,
    scrolling() {
      const { shallow, scroll = !shallow } = (entryState() as EntryState | null)?.options ?? {};
      return scroll ? 'reset' : 'keep';
    },
    navigate(to, { replace }) {
      onceMounted(() => next[replace ? 'replace' : 'push'](to, undefined, { scroll: false }));
    },
    setHash(hash, { replace }) {
      if (replace) return rewriteEntry(hash);
      // The router has to know of the entry, or it takes Back for a reload of the page's data.
      const route = { pathname: next.pathname, query: next.query, hash };
      // It adds none for the address that it is at.
      const { search, hash: present } = currentAddress();
      const address = path.replace(/\?.*/, '') + search + (hash || (present ? '' : '#'));
      onceMounted(() => next.push(route, address, { scroll: false, shallow: true }));
    },
  };
  return useProvider(Effects, { ...props, router });
}
