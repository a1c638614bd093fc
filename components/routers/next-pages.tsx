'use client';

import { useRouter } from 'next/router.js';
import type { ReactElement } from 'react';
import { ScrollProvider as Provider } from '../ScrollProvider.js';
import { muteJumpTo } from '../../lib/navigation/muteJump.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { withHash, writeHash } from '../../lib/registry/address.js';
import type { ScrollRouter } from '../../lib/registry/router.js';
import type { ScrollProviderProps } from './types.js';

export type { ScrollProviderProps };

interface EntryState {
  url?: string;
  as?: string;
  options?: object;
}

/**
 * Private: the router's own `push` jumps to a hash even with `scroll: false`, so the entry is
 * written here, in the shape that the router reads on Back. `url` and `as` say where it goes then.
 */
function setHash(hash: string, { replace }: { replace: boolean }): void {
  const state = history.state as EntryState | null;
  if (!state?.url || !state.as) return writeHash(hash, replace);
  const kept = { ...state, options: { ...state.options, scroll: false } };
  if (!replace) writeHash(location.hash, true, kept);
  writeHash(hash, replace, {
    ...kept,
    url: withHash(state.url, hash),
    as: withHash(state.as, hash),
  });
}

/** `ScrollProvider`, wired to Next's Pages Router. Put it in `_app`. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  const next = useRouter();
  const locale = next.locale === next.defaultLocale ? '' : `/${next.locale}`;

  // The router jumps to the hash in a zero timer that it sets as it mounts, which would undo the
  // position that a reload has restored. The timer set here comes just after that one.
  useCommitEffect(() => {
    const unmute = muteJumpTo(location.hash);
    void Promise.resolve().then(() => setTimeout(unmute));
  }, []);

  const router: ScrollRouter = {
    route: locale + withHash(next.asPath, ''),
    basePath: next.basePath + locale,
    navigate(path, { replace }) {
      void next[replace ? 'replace' : 'push'](path, undefined, { scroll: false });
    },
    setHash,
  };
  return <Provider {...props} router={router} />;
}
