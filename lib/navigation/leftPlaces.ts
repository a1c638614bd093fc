import { forAllCopies } from '../dom/forAllCopies.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { share } from '../dom/share.js';
import type { RunOptions, ScrollOptions } from '../engine/options/types.js';
import { scrollEndOf } from '../engine/run/claims.js';
import { findFragment } from '../engine/target/resolve.js';
import { isRendered } from '../geometry/box.js';
import { findPageScrollers } from '../geometry/page.js';
import { depthIn, findTopmost, isAnchored } from '../geometry/rows.js';
import { positionOf } from '../geometry/view.js';
import { currentAddress, isSamePath } from '../history/address.js';
import { onHistoryChange } from '../history/changes.js';
import { entryKey } from '../history/entryKey.js';
import { wasLoadedAgain } from '../history/load.js';
import { isRestoredByBrowser } from '../history/restoreMode.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';
import { requestAgain, requested } from '../spy/requestedSection.js';
import { openPage } from './openPage.js';
import type { Place } from './whereToOpen.js';

interface LeftPlace extends Place {
  address: URL;
  debug: boolean | undefined;
}

/** By history entry, where the reader was when a link to a section took them on. */
const places = /* @__PURE__ */ forAllCopies('places', new Map<string, LeftPlace>());

/** The browser makes its own move in the first frames. */
const RETURN: RunOptions = { smooth: false, tolerantFrames: 5, isOptional: true };

/** Gives a way back to what `container` shows, or is on its way to. */
function markPosition(container: Element): () => void {
  const underWay = scrollEndOf(container);
  const { x, y } = underWay?.at ?? positionOf(container);
  // Where the browser has made up for a menu that is open in the flow, the position is off once that closes.
  const anchor = y && isAnchored(container) && (underWay?.element ?? findTopmost(container));
  const depth = (): number => (anchor && isRendered(anchor) ? depthIn(container, anchor) : NaN);
  const before = depth();
  return () =>
    void scrollToPosition({ x, y: y + (depth() - before || 0) }, { ...RETURN, container });
}

/** To be called before a link adds an entry. The function that it gives is for once it has. */
export function notePlace({ debug }: ScrollOptions): () => void {
  const key = entryKey();
  const restore = combine(...findPageScrollers(document).map(markPosition));
  return () =>
    void (key !== entryKey() && places.set(key, { address: currentAddress(), debug, restore }));
}

function markSectionAgain(): void {
  const { hash } = currentAddress();
  if (hash) requestAgain(() => findFragment(hash));
}

const watch = /* @__PURE__ */ share(() => {
  if (wasLoadedAgain() && !requested.current) markSectionAgain();
  return combine(
    () => places.clear(),
    onHistoryChange((change) => {
      if (change === 'traverse') markSectionAgain();
      for (const [key, saved] of places) {
        const isReturn = change === 'traverse' && key === entryKey();
        if (isReturn || !isSamePath(saved.address, currentAddress())) places.delete(key);
        if (isReturn && isRestoredByBrowser()) openPage({}, { saved, debug: saved.debug });
      }
    }),
  );
});

/**
 * Has Back over a link to a section return to the place that was left, unless a router or
 * `RestoreScroll` does that. Chromium would go to the entry's hash with no offset, and after a
 * scroll that was cut short would stay where that had got to.
 */
export const returnToPlaces = (): Cleanup => watch(window, () => {});
