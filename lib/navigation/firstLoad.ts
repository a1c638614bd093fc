import { now } from '../dom/frames.js';
import { contains } from '../dom/tree.js';
import { findFragment } from '../engine/target/resolve.js';
import { aim } from '../geometry/aim.js';
import { boxOf, isRendered } from '../geometry/box.js';
import { findPage } from '../geometry/page.js';
import { isThere } from '../geometry/plan.js';
import { styleOf } from '../geometry/style.js';
import { positionOf, viewSizeOf } from '../geometry/view.js';
import { currentAddress, markHandled } from '../history/address.js';
import { isLoadedPage, loadOf, wasLoadedAgain } from '../history/load.js';
import { record } from '../history/record.js';
import { isRestoredByBrowser } from '../history/restoreMode.js';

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
export function isPaneUnrestored(): boolean {
  if (!wasLoadedAgain() || !isRestoredByBrowser()) return false;
  const page = findPage(document);
  return !contains(page, document.body) && !positionOf(page).y;
}

/** To be called before any router's effects, which may scroll the page themselves. */
export function noteFirstLoad(): void {
  if (!record.handled && isPositionChosen(currentAddress().hash)) markHandled();
}
