import { now } from '../dom/frames.js';
import { contains } from '../dom/tree.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { findFragment } from '../engine/target/resolve.js';
import { aim } from '../geometry/aim.js';
import { boxOf, isRendered } from '../geometry/box.js';
import { findPage } from '../geometry/page.js';
import { isThere } from '../geometry/plan.js';
import { styleOf } from '../geometry/style.js';
import { positionOf, viewSizeOf } from '../geometry/view.js';
import { currentAddress, handled, markHandled, trimSlash } from '../history/address.js';
import type { Commit } from '../history/commits.js';
import { isLoadedPage, loadOf, wasLoadedAgain } from '../history/load.js';
import { isRestoredByBrowser } from '../history/restoreMode.js';
import { finishLanding } from './finishLanding.js';
import { isLandingElsewhere, land, NEW_PAGE } from './land.js';

/** A page that has been loading this long without scripts may have been scrolled by the reader. */
const READING_MS = 1000;

/** On a page's first load: its position was restored or quoted, or the reader did not wait for scripts. */
function isPositionChosen(hash: string): boolean {
  const { responseStart = 0, name = '' } = loadOf();
  if (wasLoadedAgain()) return true;
  const target = hash && findFragment(hash);
  if (!target || !isRendered(target) || !isLoadedPage()) return false;
  const page = findPage(document);
  // The browser shows quoted text in place of the fragment, and hides the quote from `location`.
  if (name.includes(':~:text=')) return !aim(target, {}).every(isThere);
  return (
    now() - responseStart > READING_MS &&
    positionOf(page).y > 0 &&
    Math.abs(boxOf(target).y[0]) > viewSizeOf(page).y &&
    // The browser's own scroll to the hash may still be on its way.
    styleOf(page).scrollBehavior !== 'smooth'
  );
}

/** After a reload, the browser restores the document and not the pane of an app shell. */
function isPaneUnrestored(): boolean {
  if (!wasLoadedAgain() || !isRestoredByBrowser()) return false;
  const page = findPage(document);
  return !contains(page, document.body) && !positionOf(page).y;
}

/** `#/route` and `#access_token=…` are not meant as sections. */
export const isSection = (hash: string): boolean => !/^#[/!]|=/.test(hash) || !!findFragment(hash);

/** To be called before any router's effects, which may scroll the page themselves. */
export function noteFirstLoad(): void {
  if (handled.pathname === undefined && isPositionChosen(currentAddress().hash)) markHandled();
}

/** Lands on a page that has just been rendered: for the link that led here, or at its hash. */
export function openPage(
  commit: Commit,
  optionsFor: (hash: string) => ScrollOptions,
  isMount: boolean,
): void {
  const { pathname, search, hash } = commit.address;
  // A change of the hash alone is the router's to jump to, unless it overtakes a landing: the page
  // may not be there yet, and that landing would have the last word.
  const isNew =
    handled.pathname === undefined ||
    trimSlash(pathname) !== trimSlash(handled.pathname) ||
    (isMount && !!hash && isPaneUnrestored()) ||
    (hash !== handled.hash && (isMount || search !== handled.search || isLandingElsewhere()));
  const isSeenTo = finishLanding(commit, optionsFor);
  Object.assign(handled, { pathname, search, hash: isSeenTo ? currentAddress().hash : hash });

  if (isSeenTo || !hash || !isNew || commit.isTraversal) return;
  if (!isSection(hash)) return;
  land(hash, mergeOptions(NEW_PAGE, { focus: false }, optionsFor(hash)));
}
