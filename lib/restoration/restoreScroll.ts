import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { findFragment } from '../engine/target/resolve.js';
import { currentAddress, windowAddress } from '../history/address.js';
import { isPopping, onHistoryChange, type HistoryChange } from '../history/changes.js';
import { watchClicks } from '../history/clicks.js';
import { commitWatchers, type Commit } from '../history/commits.js';
import { currentEntry } from '../history/entries.js';
import { entryKey } from '../history/entryKey.js';
import { wasLoadedAgain } from '../history/load.js';
import { restoreByHand } from '../history/restoreMode.js';
import { JUMP_MS, muteJumpTo } from '../history/muteJump.js';
import { REST_MS, watchReader } from '../reader/activity.js';
import type { Input } from '../reader/input.js';
import { onAnyScroll } from '../reader/onScroll.js';
import { takeoverBy } from '../reader/takeover.js';
import { keepScrollers, type Reading, type ScrollerSet } from './keepScrollers.js';
import {
  stepRestoring,
  type RestoreEvent,
  type RestoreState,
  type RestoreWrite,
  type Visit,
} from './stepRestoring.js';
import { createPositionStore, type PositionStore } from './storedPositions.js';

export interface RestoreSettings extends ScrollerSet {
  /** The query parameters whose change makes a new page. */
  pageParams(): readonly string[];
  /** A router tells of each page that it commits. */
  isWired(): boolean;
  /** Whether this is a tree that React shows again, whose page may have collapsed meanwhile. */
  isResumed(): boolean;
  /** Given where this code is fetched after the page: whether the reader has taken over meanwhile. */
  fetched?: { wasOvertaken: boolean } | undefined;
}

/** It outlasts a layout, which the reader may leave and come back to. */
let memory: { state: RestoreState; positions: PositionStore } | undefined;

function currentVisit(pageParams: readonly string[]): Visit {
  const { pathname, search, hash, searchParams } = currentAddress();
  const params = JSON.stringify(pageParams.map((name) => searchParams.getAll(name)));
  return { key: entryKey(), pathname, search, hash, params };
}

/** Remembers what is being read in each history entry, and returns to it, as `stepRestoring` says. */
export function restoreScroll(settings: RestoreSettings): Cleanup {
  const kept = (memory ??= { state: { phase: 'stopped' }, positions: createPositionStore() });
  const { positions } = kept;
  const scrollers = keepScrollers(settings);
  const clicks = watchClicks();
  const rest = createTimer(note);
  const muted = createTimer(() => undo.mute?.());
  const undo: { mode: Cleanup; mute?: Cleanup } = { mode: restoreByHand() };
  const stopped = new AbortController();

  function takeOverEntry(): void {
    undo.mode();
    undo.mode = restoreByHand();
  }

  function perform(write: RestoreWrite, here: Visit, reading: Reading): void {
    switch (write.type) {
      case 'cancel':
        return scrollers.stop();
      case 'rekey':
        return positions.rekey(write.from, write.to);
      case 'enter':
        takeOverEntry();
        if (write.isNewPage) positions.save();
        return rest.set(REST_MS);
      case 'read': {
        const { key, pathname } = write.visit;
        const record = positions.get(write.visit) ?? { pathname, positions: {} };
        scrollers.read(record, reading, write.isUntouched);
        return positions.set(key, record);
      }
      case 'restore':
        undo.mute?.();
        undo.mute = muteJumpTo(here.hash);
        muted.set(JUMP_MS);
        return scrollers.restore(positions.get(here) ?? positions.latestOf(here.pathname));
      case 'startAtTop':
        if (write.unlessKept && !scrollers.haveMoved(positions.get(write.unlessKept))) return;
        // A section that is there is landed on, and one that is not may never come.
        if (!(here.hash && findFragment(here.hash))) scrollers.startAtTop();
    }
  }

  function send(event: RestoreEvent, reading: Reading = {}): void {
    const here = currentVisit(settings.pageParams());
    const [next, writes] = stepRestoring(kept.state, event, {
      here,
      isKnown: !!positions.get(here),
      isPathKnown: !!positions.latestOf(here.pathname),
      hasUniqueKeys: !!currentEntry(),
    });
    kept.state = next;
    for (const write of writes) perform(write, here, reading);
  }

  function note(): void {
    send({ type: 'noted' }, { isThorough: true });
  }

  function onPage({ scrolling, isTraversal = isPopping() }: Partial<Commit> = {}): void {
    const isLinked = clicks.link?.href === windowAddress().href;
    if (scrolling) clicks.link = undefined;
    send({ type: 'rendered', scrolling, isTraversal, isLinked });
  }
  const onRender = (): void => onPage();

  function onChange(change: HistoryChange): void {
    if (change === 'leaving') note();
    if (change === 'replace') send({ type: 'replaced' });
    if (change === 'push') {
      // Some routers write history in the middle of a render, when nothing can be measured.
      send({ type: 'pushed' });
      rest.set(REST_MS);
    }
    if (change !== 'traverse') return;
    clicks.link = undefined;
    send({ type: 'traversed' });
    // With no router to tell, a page that needs no change of the DOM is there by the next frame.
    if (!settings.isWired()) requestFrame(onRender);
  }

  function onReader(input: Input): void {
    if (takeoverBy(input, { alsoBy: ['press', 'typing'] })) send({ type: 'readerActed' });
    if (input.kind === 'click') note();
  }

  function onLeave({ type }: Event): void {
    note();
    positions.save();
    // After the next load this code will be late again, and until then the browser has to restore.
    if (type === 'pagehide' && settings.fetched) undo.mode();
  }

  // After the effects of the commit, in which the panes are attached and routers scroll.
  void Promise.resolve().then(() => {
    if (stopped.signal.aborted) return;
    const isReturn = wasLoadedAgain() && !settings.fetched?.wasOvertaken;
    send({ type: 'started', isResumed: settings.isResumed(), isReturn });
    rest.set(REST_MS);
  });

  commitWatchers.add(onPage);
  return combine(
    onAnyScroll(window, (only) => {
      send({ type: 'noted' }, { only });
      rest.set(REST_MS);
    }),
    watchReader(window, onReader),
    onHistoryChange(window, onChange),
    listen(window, 'pagehide', onLeave),
    listen(window, 'pageshow', takeOverEntry),
    listen(document, 'visibilitychange', onLeave),
    !settings.isWired() && observeMutations([document], onRender),
    clicks.stop,
    rest.clear,
    muted.clear,
    positions.save,
    () => {
      stopped.abort();
      send({ type: 'stopped' });
      commitWatchers.delete(onPage);
      cancelFrame(onRender);
      undo.mode();
      undo.mute?.();
    },
  );
}
