import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { createTimer } from '../dom/timer.js';
import { currentAddress, isSamePage } from '../history/address.js';
import { onHistoryChange, type HistoryChange } from '../history/changes.js';
import { currentEntry } from '../history/entries.js';
import { entryKey } from '../history/entryKey.js';
import { wasLoadedAgain } from '../history/load.js';
import { JUMP_MS, muteJumpTo } from '../history/muteJump.js';
import { markShown, type Navigation } from '../history/navigation.js';
import { record } from '../history/record.js';
import { restoreByHand } from '../history/restoreMode.js';
import { resumeTabbing } from '../keyboard/resumeTabbing.js';
import { scrollPaneByKeys } from '../keyboard/scrollPaneByKeys.js';
import { parseHref } from '../navigation/href.js';
import {
  openIfUnreported,
  openPage,
  openRenderedPages,
  participants,
} from '../navigation/openPage.js';
import { startAtTop } from '../navigation/startAtTop.js';
import type { Opening, Place } from '../navigation/whereToOpen.js';
import { REST_MS, watchReader } from '../reader/activity.js';
import { clickedLink, type Input } from '../reader/input.js';
import { onAnyScroll } from '../reader/onScroll.js';
import { takeoverBy } from '../reader/takeover.js';
import { keepScrollers, type Reading, type ScrollerSet } from './keepScrollers.js';
import { createPositionStore, type PositionStore } from './storedPositions.js';

/** What has happened before this code came. */
export interface EarlyRestoring {
  /** The reader has scrolled. */
  wasOvertaken?: boolean;
  /** A new page has come, and nothing has scrolled since. Its pane is where the last one left it. */
  isTopDue?: boolean;
}

export interface RestoreSettings extends ScrollerSet {
  /** The query parameters whose change makes a new page. */
  pageParams(): readonly string[];
  debug(): boolean | undefined;
  /** A router tells of each page that it commits. */
  isWired(): boolean;
  /** Whether this is a tree that React shows again, whose page may have collapsed meanwhile. */
  isResumed(): boolean;
  /** Given in the lazy entry. */
  early?: EarlyRestoring | undefined;
}

interface Memory {
  positions: PositionStore;
  /** The entry whose page was last on the screen. */
  shown?: { key: string; address: URL };
  /** The key of the entry at the last change of history, or when it stopped. */
  lastKey?: string;
}

/** It outlasts a layout, which the reader may leave and come back to. */
let memory: Memory | undefined;

/** Remembers what is being read in each history entry, and gives that to `openPage`. */
export function restoreScroll(settings: RestoreSettings): Cleanup {
  const kept = (memory ??= { positions: createPositionStore() });
  const { positions } = kept;
  const scrollers = keepScrollers(settings);
  const tabbing = resumeTabbing();
  const rest = createTimer(note);
  const muted = createTimer(() => undo.mute?.());
  const undo: { mode: Cleanup; mute?: Cleanup; start?: Cleanup } = {
    mode: restoreByHand(),
  };
  const stopped = new AbortController();

  const isShown = (address: URL = currentAddress()): boolean =>
    isSamePage(kept.shown?.address, address, settings.pageParams());

  function takeOverEntry(): void {
    undo.mode();
    undo.mode = restoreByHand();
  }

  function setShown(address: URL = currentAddress()): void {
    kept.shown = { key: (kept.lastKey = entryKey()), address };
    scrollers.stop();
  }

  function note(reading: Reading = { isThorough: true }): void {
    if (!undo.start || !isShown()) return;
    // An entry has been added for the page on the screen, as by a link to a section.
    if (kept.shown?.key !== entryKey()) setShown();
    scrollers.read(positions.open(entryKey(), currentAddress()), reading);
  }

  function placeFor({ to }: Pick<Navigation, 'to'>): Place | undefined {
    // An engine may lose an entry's key. The last visit to its pathname is then the best guess.
    const entry = positions.get(entryKey(), to) ?? (!isShown(to) && positions.latestOf(to));
    if (!entry) return undefined;
    return {
      restore() {
        undo.mute?.();
        undo.mute = muteJumpTo(to.hash);
        muted.set(JUMP_MS);
        scrollers.restore(entry);
      },
    };
  }

  function enter({ type, from, to }: Navigation, { at }: Opening): void {
    const isNewPage = !isShown(to);
    if (!isNewPage && kept.shown?.key === entryKey() && at !== 'top' && at !== 'saved') return;
    setShown(to);
    tabbing.open(at === 'saved' && type === 'traverse' ? from : undefined);
    takeOverEntry();
    if (isNewPage) positions.save();
    rest.set(REST_MS);
  }

  function onChange(change: HistoryChange): void {
    const { shown, lastKey } = kept;
    const key = (kept.lastKey = entryKey());
    if (change === 'leaving') note();
    // Safari 26 gives the entry a new key at any `replaceState` (WebKit PR 62259).
    if (change === 'replace' && lastKey !== undefined && lastKey !== key) {
      positions.rekey(lastKey, key);
      if (shown?.key === lastKey) shown.key = key;
    }
    // The reader may leave a new entry without ever scrolling in it. Some routers write history in the
    // middle of a render, when nothing can be measured.
    if (change === 'push') noteAtRest({});
    if (change !== 'traverse') return;
    if (isShown()) openIfUnreported();
    // With no router to tell, a page that needs no change of the DOM is there by the next frame.
    else if (!settings.isWired()) requestFrame(openIfUnreported);
  }

  function noteAtRest(reading: Reading): void {
    note(reading);
    rest.set(REST_MS);
  }

  function onReader(input: Input): void {
    if (takeoverBy(input, { alsoBy: ['press', 'typing'] })) scrollers.touch();
    if (input.kind !== 'click') return;
    const url = parseHref(clickedLink(input)?.getAttribute('href') ?? '');
    note({ isThorough: true, isLeavingBySection: !!url?.hash && isShown(url) });
  }

  function onLeave({ type }: Event): void {
    note();
    positions.save();
    // After the next load this code will be late again, and until then the browser has to restore.
    if (type === 'pagehide' && settings.early) undo.mode();
  }

  /** What has happened while it was not mounted, if that was a return to a page that it knows. */
  function missedReturn(isResumed: boolean): Navigation['type'] | false {
    const { shown, lastKey } = kept;
    if (!shown) return wasLoadedAgain() && !settings.early?.wasOvertaken && 'reload';
    if (!positions.get(entryKey(), currentAddress())) return false;
    // A layout that mounts again in another entry has come back with Back.
    const hasMoved = currentEntry() && [shown.key, lastKey].some((key) => key !== entryKey());
    return hasMoved ? 'traverse' : isResumed && 'reload';
  }

  function start(): void {
    const { debug, pageParams } = settings;
    const haveMoved = (): boolean =>
      !!kept.shown && scrollers.haveMoved(positions.get(kept.shown.key, kept.shown.address));
    participants.keeper = { debug, pageParams, placeFor, enter, haveMoved, panes: scrollers.panes };
    const isResumed = settings.isResumed();
    const type = missedReturn(isResumed);
    const saved = type && placeFor({ to: currentAddress() });
    const from = kept.shown?.address ?? record.shown;
    if (saved) openPage({}, { saved, knows: { type, from } });
    else if (isResumed && kept.shown) openPage({}, { knows: { from } });
    else {
      if (!isResumed && settings.early?.isTopDue) startAtTop(scrollers.panes());
      markShown();
      setShown();
    }
    rest.set(REST_MS);
    undo.start = combine(
      onAnyScroll(window, (only) => noteAtRest({ only })),
      watchReader(window, onReader),
      scrollPaneByKeys(),
      onHistoryChange(onChange),
      !settings.isWired() && openRenderedPages(),
      () => Object.assign(kept, { lastKey: entryKey() }),
      () => (participants.keeper = undefined),
    );
  }

  // After the effects of the commit, in which the panes are attached and routers scroll.
  void Promise.resolve().then(() => stopped.signal.aborted || start());

  return combine(
    listen(window, 'pagehide', onLeave),
    listen(window, 'pageshow', takeOverEntry),
    listen(document, 'visibilitychange', onLeave),
    rest.clear,
    muted.clear,
    positions.save,
    scrollers.stop,
    tabbing.stop,
    () => {
      stopped.abort();
      cancelFrame(openIfUnreported);
      for (const each of Object.values(undo)) each();
    },
  );
}
