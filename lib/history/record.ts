import { forAllCopies } from '../dom/forAllCopies.js';

export interface Change {
  type: NavigationType;
  to: URL;
}

/** All that the kit knows of a window's navigation. Only `lib/history/` writes it. */
export interface HistoryRecord {
  /** The address of the page that was last reported to be on the screen. The window's may be ahead. */
  shown?: URL | undefined;
  /** The address whose hash was last dealt with: the kit wrote it, landed on it or chose to leave it. */
  handled?: URL;
  /** The change of entry that no page has been reported for yet. */
  change?: Change | undefined;
  /** The last link that the reader clicked, until its navigation is accounted for. */
  link?: { href: string; event: Event } | undefined;
  /** These rise, under `countClicks`, with each click on a link or a button. Either may begin a navigation. */
  linkClicks: number;
  buttonClicks: number;
  /** The page view, which all work on this page shares. */
  view?: { controller: AbortController; address: URL } | undefined;
}

export const record: HistoryRecord = /* @__PURE__ */ forAllCopies('history', {
  linkClicks: 0,
  buttonClicks: 0,
});
