import { useEffect, useRef } from 'react';
import type { ScrollOptions } from '../engine/options/types.js';
import { currentAddress } from '../history/address.js';
import { takeTraversal } from '../history/changes.js';
import { commitWatchers, type Commit, type WiredRouter } from '../history/commits.js';
import type { ScrollRouter } from '../history/router.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useLatest } from '../react/useLatest.js';
import { linkOptionsFor } from '../registry/links.js';
import { optionsIn, type Registry } from '../registry/registry.js';
import { useOwnScrolls } from '../registry/useOwnScrolls.js';
import { LINK_DEFAULTS } from './land.js';
import { openPage } from './openPage.js';
import { pendingLanding, settleLanding } from './pendingLanding.js';

/**
 * Lands each page that a router commits, which is whenever `route` or `key` changes. With
 * `isActive` false it does nothing.
 */
export function useCommits(
  registry: Registry,
  { route, key, redirected }: Partial<Pick<ScrollRouter, 'route' | 'key' | 'redirected'>>,
  isActive = true,
): void {
  const latest = useLatest({ registry, redirected });
  const scrolls = useOwnScrolls();
  const hasOpened = useRef(false);

  useCommitEffect(() => {
    if (!isActive) return;
    const optionsFor = (hash: string): ScrollOptions =>
      scrolls.adopt(optionsIn(latest.current.registry, linkOptionsFor(hash), LINK_DEFAULTS));
    // Read now, since an effect of the page may send the reader on.
    const commit = { address: currentAddress(), redirected: latest.current.redirected };
    let isDue = true;
    // Routers scroll in layout effects of this same commit. This comes after them, before paint.
    void Promise.resolve().then(() => {
      if (!isDue) return;
      const isMount = !hasOpened.current;
      hasOpened.current = true;
      const router: WiredRouter | undefined = latest.current.registry.settings().router;
      // The kit's own links ask every router to keep still, whatever they want themselves.
      const landing = pendingLanding();
      const scrolling = landing
        ? landing.keepsPosition
          ? 'keep'
          : 'reset'
        : router?.scrolling?.();
      const whole: Commit = { ...commit, router, scrolling, isTraversal: takeTraversal() };
      for (const watcher of commitWatchers) watcher(whole);
      openPage(whole, optionsFor, isMount);
    });
    return () => {
      isDue = false;
    };
  }, [isActive, route, key, latest, scrolls]);

  useEffect(settleLanding, [route, key]);
}
