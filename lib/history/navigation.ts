import { currentAddress, isSamePath, withHash } from './address.js';
import { catchUp, currentView } from './changes.js';
import { wasLoadedAgain } from './load.js';
import { record, type Change } from './record.js';
import type { Scrolling } from './router.js';

/** What a router, or the DOM, tells of a page that has come on the screen. */
export interface Report {
  /** Read at the commit, since an effect of the page may send the reader on. */
  to?: URL;
  scrolling?: Scrolling | undefined;
  redirected?: boolean | undefined;
  /** It is the first page of whoever reports it. */
  isMount?: boolean;
}

/** How the page that is on the screen came to be there. */
export interface Navigation extends Report {
  type: 'load' | 'reload' | 'push' | 'replace' | 'traverse';
  from: URL | undefined;
  to: URL;
  cause: 'kit' | 'link' | 'app';
  /** Aborts on Back, Forward or another page. All work for this page view shares it. */
  signal: AbortSignal;
}

/** Whether the address or the entry has changed since a page was last reported. */
export const isUnreported = (): boolean =>
  !!record.change || record.shown?.href !== currentAddress().href;

/** Takes the page at the present address to be on the screen, and leaves it where it is. */
export const markShown = (): void => void (record.shown = currentAddress());

/** Whether a change that was heard is the one that has led to `to`, and not one before it. */
function leadsTo(change: Change, from: URL | undefined, to: URL, isLinked: boolean): boolean {
  if (!isSamePath(change.to, to)) return false;
  if (change.type !== 'traverse') return true;
  // Back over a hash alone renders nothing, and so may never have been reported.
  const wasOver = !!from && withHash(from.href, '') === withHash(change.to.href, '');
  return !isLinked && (!wasOver || change.to.href === to.href);
}

/** Enters a page in the record, and gives the navigation that led to it. A second report is a `replace`. */
export function recordPage(report: Report): Navigation {
  catchUp();
  const { to = currentAddress(), scrolling, isMount } = report;
  const { shown: from, change, link } = record;
  const isLinked = link?.href === location.href;
  const isInPlace = (from ?? to).href === to.href;
  const load = wasLoadedAgain() ? 'reload' : 'load';
  const unheard = !isInPlace ? 'push' : isMount ? load : 'replace';

  record.shown = to;
  record.change = undefined;
  if (scrolling) record.link = undefined;
  const type = change && leadsTo(change, from, to, isLinked) ? change.type : unheard;
  return { ...report, type, from, to, cause: isLinked ? 'link' : 'app', signal: currentView() };
}
