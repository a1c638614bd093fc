import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { findFragment } from '../engine/target/resolve.js';
import { currentAddress } from '../history/address.js';
import { isPopping, onHistoryChange, type HistoryChange } from '../history/changes.js';
import { commitWatchers, type Commit } from '../history/commits.js';
import {
  entryKey,
  isKeyLost,
  navigationApi,
  restoreByHand,
  wasLoadedAgain,
} from '../history/entries.js';
import { JUMP_MS, muteJumpTo } from '../history/muteJump.js';
import { REST_MS, watchReader } from '../reader/activity.js';
import { clickedLink, type Input } from '../reader/input.js';
import { onAnyScroll } from '../reader/onScroll.js';
import { keepScrollers, type ScrollerSet } from './keepScrollers.js';
import { RESTORE_STATES, type RestoreEvent, type RestoreState } from './restoreStates.js';
import { createPositionStore, type EntryRecord, type PositionStore } from './storedPositions.js';

export interface RestoreSettings extends ScrollerSet {
  /** The query parameters whose change makes a new page. */
  pageParams(): readonly string[];
  /** A router tells of each page that it commits. */
  isWired(): boolean;
}

let store: PositionStore | undefined;
/** The entry whose page was last on the screen. The address may be ahead of it. */
let shown: { key: string; address: URL } | undefined;
/** The entry in which it last stopped, as it does on a page that is outside its layout. */
let stoppedIn: string | undefined;

/**
 * Remembers what is being read in each history entry, and returns to it: see `restoreStates.ts`.
 * `wasHidden` if this is a tree that React shows again, whose page may have collapsed meanwhile.
 */
export function restoreScroll(settings: RestoreSettings, wasHidden: () => boolean): Cleanup {
  const positions = (store ??= createPositionStore());
  const scrollers = keepScrollers(settings);
  const rest = createTimer(() => note(true));
  let state: RestoreState = 'reading';
  let hasBegun = false;
  let isStopped = false;
  /** Where the link that was last clicked leads, until a page is committed. */
  let clicked: string | undefined;

  function send(event: RestoreEvent): void {
    state = RESTORE_STATES[state][event] ?? state;
  }

  function isSamePage(): boolean {
    const [before, after] = [shown?.address, currentAddress()].map((address) =>
      JSON.stringify([
        address?.pathname,
        settings.pageParams().map((name) => address?.searchParams.getAll(name)),
      ]),
    );
    return before === after;
  }

  function recordOf(key: string, { pathname }: URL): EntryRecord | undefined {
    const record = positions.get(key);
    return record?.pathname === pathname ? record : undefined;
  }

  /** With `isThorough`, it looks for each anchor anew. */
  function note(isThorough: boolean, only?: Element): void {
    if (!hasBegun || !shown || state === 'returning' || !isSamePage()) return;
    if (entryKey() !== shown.key) {
      shown = { key: entryKey(), address: currentAddress() };
      scrollers.stop();
      send('sameView');
    }
    const { key, address } = shown;
    const record = recordOf(key, address) ?? { pathname: address.pathname, positions: {} };
    scrollers.read(record, { isThorough, only, isUntouched: state === 'restoring' });
    positions.set(key, record);
  }

  /** The page for the present address is on the screen. */
  function onPage({ scrolling, isTraversal }: Partial<Commit> = {}): void {
    if (!hasBegun) return;
    const address = currentAddress();
    const key = entryKey();
    const isNewPage = !isSamePage();
    // A link to the very page that is being read, and to no section of it, starts it again.
    const isAgain =
      !!scrolling &&
      clicked === location.href &&
      !address.hash &&
      address.search === shown?.address.search;
    if (scrolling) clicked = undefined;
    if (isNewPage && (isTraversal ?? isPopping())) send('traversed');
    if (key === shown?.key && !isNewPage && !isAgain && state !== 'returning') return;

    const left = shown && recordOf(shown.key, shown.address);
    const record =
      recordOf(key, address) ??
      (isNewPage && isKeyLost() ? positions.latestOf(address.pathname) : undefined);
    const isReturn = state === 'returning';
    scrollers.stop();
    shown = { key, address };
    restoreByHand();
    send(record ? 'knownPage' : 'otherPage');
    if (record && isReturn) {
      setTimeout(muteJumpTo(address.hash), JUMP_MS);
      scrollers.restore(record);
    } else if ((isNewPage || isAgain) && (isReturn || scrolling !== 'keep')) {
      const isLeftToRouter = !isReturn && scrolling === 'unknown' && !scrollers.haveMoved(left);
      // A section that is there is landed on, and one that is not may never come.
      if (!isLeftToRouter && !(address.hash && findFragment(address.hash))) scrollers.startAtTop();
    }
    if (isNewPage) positions.save();
    rest.set(REST_MS);
  }

  const onRender = (): void => onPage();

  function onChange(change: HistoryChange): void {
    // Some routers write history in the middle of a render, when nothing can be measured.
    if (change === 'leaving') note(true);
    if (change === 'push') {
      // The reader may leave a new entry of this page without ever scrolling in it.
      note(false);
      rest.set(REST_MS);
    }
    if (change !== 'traverse') return;
    clicked = undefined;
    send('traversed');
    if (isSamePage()) onPage();
    // With no router to tell, a page that needs no change of the DOM is there by the next frame.
    else if (!settings.isWired()) requestFrame(onRender);
  }

  function onReader(input: Input): void {
    if (input.scrolls || input.kind === 'press') send('readerActed');
    if (input.kind !== 'click') return;
    clicked = (clickedLink(input) as HTMLAnchorElement | undefined)?.href;
    note(true);
  }

  function onLeave(): void {
    note(true);
    positions.save();
  }

  /** After the effects of the commit, in which the panes are attached and routers scroll. */
  function begin(): void {
    if (isStopped) return;
    const here = { key: entryKey(), address: currentAddress() };
    const isKnown = !!recordOf(here.key, here.address);
    const isResumed = wasHidden();
    // A layout that mounts again in another entry, and one that it knows, has come back with Back.
    const isReturn = shown
      ? isResumed || (!!navigationApi() && [shown.key, stoppedIn].some((key) => key !== here.key))
      : wasLoadedAgain();
    if (isReturn && isKnown) send('traversed');
    else if (!isResumed) shown = here;
    hasBegun = true;
    onPage();
    rest.set(REST_MS);
  }
  void Promise.resolve().then(begin);

  commitWatchers.add(onPage);
  return combine(
    restoreByHand(),
    onAnyScroll(window, (scroller) => {
      note(false, scroller);
      rest.set(REST_MS);
    }),
    watchReader(window, onReader),
    onHistoryChange(window, onChange),
    listen(window, 'pagehide', onLeave),
    listen(document, 'visibilitychange', onLeave),
    !settings.isWired() && observeMutations([document], onRender),
    scrollers.stop,
    rest.clear,
    positions.save,
    () => {
      isStopped = true;
      if (hasBegun) stoppedIn = entryKey();
      commitWatchers.delete(onPage);
      cancelFrame(onRender);
    },
  );
}
