import type { Cleanup } from '../dom/listen.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { currentAddress } from '../history/address.js';
import { isBehindAddress } from '../history/isBehindAddress.js';
import type { WiredRouter } from '../history/router.js';
import { linkOptionsFor } from '../registry/links.js';
import type { Registry } from '../registry/registry.js';
import type { OwnScrolls } from '../registry/useOwnScrolls.js';
import { isPaneUnrestored } from './firstLoad.js';
import { isLandingElsewhere, isSection, land, linkOptionsIn, NEW_PAGE } from './land.js';
import { openPage, participants } from './openPage.js';
import { resumeLanding } from './pendingLanding.js';

/** A provider that lands pages. */
export interface PageCommit {
  registry: Registry;
  redirected: boolean | undefined;
  scrolls: OwnScrolls;
  /** Tells whether this is its first page. It is called once for each. */
  takeFirst(): boolean;
}

/** Lands the page that a router is committing, unless the returned function is called first. */
export function landCommit({ registry, redirected, scrolls, takeFirst }: PageCommit): Cleanup {
  const optionsFor = (hash: string): ScrollOptions =>
    scrolls.adopt(linkOptionsIn(registry, linkOptionsFor(hash)));
  // Read now, since an effect of the page may send the reader on.
  const to = currentAddress();
  const router: WiredRouter | undefined = registry.settings().router;
  // A slow render can commit one navigation after the next has changed the address. That one's is to come.
  let isDue = !router?.href || !isBehindAddress(router.href);
  // Routers scroll in layout effects of this same commit. This comes after them, before paint.
  void Promise.resolve().then(() => {
    if (!isDue) return;
    const isMount = takeFirst();
    resumeLanding(optionsFor, router);
    // The kit's own links ask every router to keep still, whatever they want themselves.
    const asked = participants.link?.keepsPosition ? 'keep' : 'reset';
    const scrolling = participants.link ? asked : router?.scrolling?.();
    openPage(
      { to, redirected, scrolling, isMount },
      {
        debug: registry.settings().defaults.debug,
        provider: {
          look: () => ({
            isSection: isSection(to.hash),
            isPaneUnrestored: isMount && !!to.hash && isPaneUnrestored(),
            isLandingElsewhere: isLandingElsewhere(),
          }),
          land: (hash) => land(hash, mergeOptions(NEW_PAGE, { focus: false }, optionsFor(hash))),
        },
      },
    );
  });
  return () => {
    isDue = false;
  };
}
