import { cancelFrame, now, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { navigationApi, wasLoadedAgain } from '../dom/navigationApi.js';
import { observeMutations } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { scrollToPosition } from '../engine/scrollToPosition.js';
import { isRendered } from '../geometry/box.js';
import { positionOf, rangeOf } from '../geometry/view.js';
import { REST_MS } from '../reader/activity.js';
import { clickedLink, currentCause, onInput } from '../reader/input.js';
import { onAnyScroll } from '../reader/onScroll.js';
import { currentAddress } from '../registry/address.js';
import { commitWatchers } from '../registry/commits.js';
import { muteJumpTo } from '../registry/muteJump.js';
import { movedTo, readPosition } from './readingPosition.js';
import { returnTo } from './returnTo.js';
import { createPositionStore, type EntryRecord, type PositionStore } from './storedPositions.js';

/** A router makes its own jump to the hash within this long. */
const JUMP_MS = 300;

export interface RestoreSettings {
  /** The scrollers to restore, by names that outlast them. */
  findScrollers(): Map<string, Element>;
  /** Whether the scroller of this name starts at its top on a new page. */
  startsAtTop(name: string): boolean;
  waitFor(): number;
  /** A router tells of each page that it commits. */
  isWired(): boolean;
}

let store: PositionStore | undefined;
/** The entry in which restoring last stopped, if it has run in this document. */
let stoppedIn: string | undefined;

/** Names this history entry. Without the Navigation API, a router's key and the address have to do. */
const entryKey = (): string =>
  navigationApi()?.currentEntry?.key ??
  `${(history.state as { key?: string } | null)?.key ?? ''} ${location.href}`;

/** Remembers what is being read in each history entry, and returns to it. */
export function restoreScroll(settings: RestoreSettings): Cleanup {
  const positions = (store ??= createPositionStore());
  const mode = history.scrollRestoration;
  /** The entry whose page is on the screen. The address may be ahead of it. */
  let shown = { key: entryKey(), pathname: currentAddress().pathname };
  let isTraversing = false;
  let clickedAt = -Infinity;
  let restoring: AbortController | undefined;
  /** A position was restored, and the reader has done nothing since. */
  let isUntouched = false;
  /** Scrollers that have yet to get back, whose position is not the reader's. */
  const awaited = new Set<string>();
  const rest = createTimer(() => note(true));

  /** With `isThorough`, it looks for each anchor anew. */
  function note(isThorough: boolean, only?: Element): void {
    if (entryKey() !== shown.key && !takeUpEntry()) return;
    if (currentAddress().pathname !== shown.pathname) return;
    const old = positions.get(shown.key);
    const record =
      old?.pathname === shown.pathname ? old : { pathname: shown.pathname, positions: {} };
    for (const [name, scroller] of settings.findScrollers()) {
      const last = record.positions[name];
      if (only && only !== scroller) continue;
      if (awaited.has(name) || !isRendered(scroller)) continue;
      // It is as far as it can get until the rest of its content comes.
      if (isUntouched && last && last.y > rangeOf(scroller).y + 1) continue;
      record.positions[name] = isThorough
        ? readPosition(scroller)
        : movedTo(last, positionOf(scroller));
    }
    positions.set(shown.key, record);
  }

  /** A new entry for the same page, as a link to a section makes, needs no render. */
  function takeUpEntry(): boolean {
    if (isTraversing || currentAddress().pathname !== shown.pathname) return false;
    shown = { ...shown, key: entryKey() };
    stopRestoring();
    return true;
  }

  function stopRestoring(): void {
    restoring?.abort();
    isUntouched = false;
    awaited.clear();
  }

  function restore({ positions: saved }: EntryRecord): void {
    const { signal } = (restoring = new AbortController());
    isUntouched = true;
    setTimeout(muteJumpTo(currentAddress().hash), JUMP_MS);
    for (const [name, position] of Object.entries(saved)) {
      const container = {
        get current() {
          return settings.findScrollers().get(name);
        },
      };
      awaited.add(name);
      void returnTo(container, { ...position }, settings.waitFor(), signal).then(
        () => signal.aborted || awaited.delete(name),
      );
    }
  }

  function startAtTop(): void {
    for (const [name, container] of settings.findScrollers()) {
      if (!settings.startsAtTop(name)) continue;
      void scrollToPosition({ x: 0, y: 0 }, { container, smooth: false, settle: 0 });
    }
  }

  /** The page for the present address is on the screen. */
  function onPage(): void {
    const { pathname, hash } = currentAddress();
    const key = entryKey();
    const isNewPage = pathname !== shown.pathname;
    if (key === shown.key && !isNewPage && !isTraversing) return;
    // Once its history is full, Firefox may lose an entry, and the key with it.
    const isKeyLost = isNewPage && navigationApi()?.currentEntry === null;
    const record = positions.get(key) ?? (isKeyLost ? positions.latestOf(pathname) : undefined);
    const isReturn = isTraversing || (currentCause().event?.type === 'popstate' && isNewPage);
    stopRestoring();
    shown = { key, pathname };
    isTraversing = false;
    history.scrollRestoration = 'manual';
    if (isReturn && record?.pathname === pathname) restore(record);
    else if (isNewPage && !hash) startAtTop();
    if (isNewPage) positions.save();
    rest.set(REST_MS);
  }

  function onPopState(): void {
    // A plain anchor fires this too.
    if (!navigationApi()?.currentEntry)
      isTraversing = entryKey() !== shown.key && now() - clickedAt > REST_MS;
    if (currentAddress().pathname === shown.pathname) onPage();
    // With no router to tell, a page that needs no change of the DOM is there by the next frame.
    else if (!settings.isWired()) requestFrame(onPage);
  }

  function onLeave(): void {
    note(true);
    positions.save();
  }

  let isMounted = true;
  let hasBegun = false;
  history.scrollRestoration = 'manual';
  // After the effects of this commit, in which the panes are attached and routers scroll.
  void Promise.resolve().then(() => {
    if (!isMounted) return;
    const record = positions.get(shown.key);
    // A layout that mounts again in another entry, and one that it knows, has come back with Back.
    const isReturn =
      stoppedIn === undefined ? wasLoadedAgain() : !!navigationApi() && stoppedIn !== shown.key;
    if (isReturn && record?.pathname === shown.pathname) restore(record);
    hasBegun = true;
    rest.set(REST_MS);
  });

  commitWatchers.add(onPage);
  return combine(
    onAnyScroll(window, (scroller) => {
      note(false, scroller);
      rest.set(REST_MS);
    }),
    onInput(window, (input) => {
      if (clickedLink(input)) clickedAt = now();
      if (input.kind === 'click') note(true);
      if (input.scrolls || input.kind === 'press') isUntouched = false;
    }),
    listen<NavigateEvent>(navigationApi(), 'navigate', ({ navigationType }) => {
      // Some routers write history in the middle of a render, when nothing can be measured.
      if (navigationType === 'traverse') note(true);
    }),
    listen<NavigationCurrentEntryChangeEvent>(
      navigationApi(),
      'currententrychange',
      ({ navigationType }) => {
        if (navigationType === 'traverse') isTraversing = true;
        // The reader may leave a new entry of this page without ever scrolling in it.
        if (navigationType !== 'push') return;
        note(false);
        rest.set(REST_MS);
      },
    ),
    listen(window, 'popstate', onPopState),
    listen(window, 'pagehide', onLeave),
    listen(document, 'visibilitychange', onLeave),
    observeMutations(settings.isWired() ? [] : [document], onPage),
    () => {
      isMounted = false;
      if (hasBegun) stoppedIn = entryKey();
      commitWatchers.delete(onPage);
      stopRestoring();
      rest.clear();
      cancelFrame(onPage);
      positions.save();
      history.scrollRestoration = mode;
    },
  );
}
