import type { Cleanup } from '../dom/listen.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { currentAddress } from '../history/address.js';
import { takeTraversal } from '../history/changes.js';
import { commitWatchers, type WiredRouter } from '../history/commits.js';
import { isBehindAddress } from '../history/memory.js';
import { linkOptionsFor } from '../registry/links.js';
import type { Registry } from '../registry/registry.js';
import type { OwnScrolls } from '../registry/useOwnScrolls.js';
import { linkOptionsIn } from './land.js';
import { openPage } from './openPage.js';
import { pendingLanding } from './pendingLanding.js';

/** A provider that lands pages. */
export interface Lander {
  registry: Registry;
  redirected: boolean | undefined;
  scrolls: OwnScrolls;
  /** Tells whether this is its first page. It is called once for each. */
  takeFirst(): boolean;
}

/** Lands the page that a router is committing, unless the returned function is called first. */
export function landCommit({ registry, redirected, scrolls, takeFirst }: Lander): Cleanup {
  const optionsFor = (hash: string): ScrollOptions =>
    scrolls.adopt(linkOptionsIn(registry, linkOptionsFor(hash)));
  // Read now, since an effect of the page may send the reader on.
  const address = currentAddress();
  const router: WiredRouter | undefined = registry.settings().router;
  // A slow render can commit one navigation after the next has changed the address. That one's is to come.
  let isDue = !router?.href || !isBehindAddress(router.href);
  // Routers scroll in layout effects of this same commit. This comes after them, before paint.
  void Promise.resolve().then(() => {
    if (!isDue) return;
    // The kit's own links ask every router to keep still, whatever they want themselves.
    const landing = pendingLanding();
    const asked = landing?.keepsPosition ? 'keep' : 'reset';
    const scrolling = landing ? asked : router?.scrolling?.();
    const commit = { address, redirected, router, scrolling, isTraversal: takeTraversal() };
    for (const watcher of commitWatchers) watcher(commit);
    openPage(commit, optionsFor, takeFirst());
  });
  return () => {
    isDue = false;
  };
}
