import { forAllCopies } from '../dom/forAllCopies.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { share } from '../dom/share.js';
import type { RunOptions } from '../engine/options/types.js';
import type { Point } from '../geometry/axes.js';
import { findPageScrollers } from '../geometry/page.js';
import { positionOf } from '../geometry/view.js';
import { onHistoryChange } from '../history/changes.js';
import { entryKey } from '../history/entryKey.js';
import { isRestoredByBrowser } from '../history/restoreMode.js';
import { markPage } from '../history/pageView.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';

type Place = [isOnPage: () => boolean, positions: [Element, Point][]];

/** By history entry, where the reader was when a link to a section took them on. */
const places = /* @__PURE__ */ forAllCopies('places', new Map<string, Place>());

/** The browser makes its own move in the first frames. */
const RETURN: RunOptions = { smooth: false, tolerantFrames: 5, isOptional: true };

/** To be called before a link adds an entry. The function that it gives is for once it has. */
export function notePlace(): () => void {
  const key = entryKey();
  const positions: Place[1] = findPageScrollers(document).map((each) => [each, positionOf(each)]);
  return () => void (key !== entryKey() && places.set(key, [markPage(), positions]));
}

const watch = /* @__PURE__ */ share((view: Window) =>
  combine(
    () => places.clear(),
    onHistoryChange(view, (change) => {
      for (const [key, [isOnPage, positions]] of places) {
        const isReturn = change === 'traverse' && key === entryKey();
        if (isReturn || !isOnPage()) places.delete(key);
        if (!isReturn || !isRestoredByBrowser()) continue;
        for (const [container, at] of positions)
          void scrollToPosition(at, { ...RETURN, container });
      }
    }),
  ),
);

/**
 * Has Back over a link to a section return to the place that was left, unless a router or
 * `RestoreScroll` does that. Chromium would go to the entry's hash with no offset, and after a
 * scroll that was cut short would stay where that had got to.
 */
export const returnToPlaces = (): Cleanup => watch(window, () => {});
