import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { createTimer } from '../dom/timer.js';
import { createGlide } from '../engine/drivers/glide.js';
import { mustJump } from '../engine/drivers/startDriver.js';
import type { RunOptions, ScrollResult } from '../engine/options/types.js';
import { correctPosition, isBeingScrolled } from '../engine/run/correctPosition.js';
import { scrollToPosition } from '../engine/scrollToPosition.js';
import { gap } from '../geometry/axes.js';
import { isRendered } from '../geometry/box.js';
import { depthIn } from '../geometry/rows.js';
import {
  BEYOND_END,
  bottomOf,
  isAtBottom,
  isOverscrolled,
  noteBottom,
  positionOf,
  rangeOf,
  SLACK,
  viewSizeOf,
} from '../geometry/view.js';
import { keepReading } from '../place/keepReading.js';
import { owned } from '../place/ownership.js';
import { REST_MS } from '../reader/activity.js';
import { onScroll } from '../reader/onScroll.js';
import { watchPane, type PaneReader } from '../reader/watchPane.js';
import { CHAT_STATES, type ChatEvent, type ChatState } from './chatStates.js';
import { createTurnRoom } from './turnRoom.js';
import { watchList, type ListWatch } from './watchList.js';

export interface EndFollower {
  state(): ChatState;
  /** `travel` gets it there, if the state is a trip, and is not taken for the reader's move. */
  switchTo(state: ChatState, travel?: (options: RunOptions) => unknown): void;
  check(): void;
  /** Whether the present exchange leaves room in the view. */
  hasRoom(): boolean;
  /** Whether the rows overflowed the view when last checked. */
  hadRange(): boolean;
  /** Acts from now until the returned function is called. Its state and its place outlast that. */
  watch(): Cleanup;
}

export interface FollowSettings {
  isSmooth(): boolean;
  findTurn(): Element | undefined;
  /** Called before each check of a list that is shown. */
  onShown(): void;
  /** Called after each check. */
  onChange(isAtEnd: boolean): void;
}

export const scrollToEnd = (options: RunOptions): Promise<ScrollResult> =>
  scrollToPosition({ y: BEYOND_END }, { ...options, offset: 0 });

/** Turns what happens to a list into the events of `chatStates.ts`, and keeps what each state says. */
export function followEnd(
  scroller: Element,
  content: Element,
  settings: FollowSettings,
): EndFollower {
  const reading = keepReading(scroller, content);
  const room = createTurnRoom(scroller, content);
  const position = (): number => positionOf(scroller).y;
  /** While it is set, positions say nothing of the reader, and writes are dropped. */
  const bounce = createTimer(() => isOverscrolled(scroller) || check());
  let state: ChatState = 'following';
  let watches: { reader: PaneReader; list: ListWatch } | undefined;
  let trip: AbortController | undefined;
  /** The position and the range as of the last check. A hidden list has no range. */
  let top = position();
  let range: number | undefined = 0;
  /** The end as the reader last saw it. A stream moves the real one on while they scroll to it. */
  let seenEnd = Infinity;

  function enter(next: ChatState): void {
    state = next;
    owned[watches && /following|pinned|toEnd|toTurn/.test(next) ? 'add' : 'delete'](scroller);
  }
  const send = (event: ChatEvent | undefined): void =>
    enter((event && CHAT_STATES[state][event]) ?? state);

  /** What has happened since the last check, if the position is not the kit's own doing. */
  function judge(reader: PaneReader, list: ListWatch): ChatEvent | undefined {
    const at = position();
    if (gap(at, top) <= 0.5) return range && !rangeOf(scroller).y ? 'shrank' : undefined;
    if (at < top && isAtBottom(scroller)) return 'shrank';
    const isSideEffect =
      state !== 'reading' &&
      list.hasShrunk() &&
      gap(at, top) < 2 * viewSizeOf(scroller).y &&
      !reader.isActing() &&
      !isBeingScrolled(scroller);
    if (isSideEffect) return undefined;
    if (at < top) return 'movedUp';
    return at >= Math.min(seenEnd, bottomOf(scroller)) - SLACK ? 'reachedEnd' : 'movedDown';
  }

  function keepEnd(reader: PaneReader, list: ListWatch): void {
    const at = position();
    const end = bottomOf(scroller);
    if (at >= end) return;
    const opened = reader.findOpened();
    if (opened && depthIn(scroller, opened) < end) return send('opened');
    if (reader.isActing()) return;
    if (isBeingScrolled(scroller)) return reader.wait();
    const unmeasured = list.unmeasured();
    const y = Math.max(at, end - unmeasured);
    if (settings.isSmooth() && range && !mustJump()) return glide.toward(y);
    correctPosition(scroller, { y: unmeasured ? y : BEYOND_END });
    if (unmeasured || isAtBottom(scroller)) return;
    if (position() > at) noteBottom(scroller);
    // New rows have brought a position that was beyond the end into the range.
    else if (at > top) bounce.set(REST_MS);
  }

  function check(): void {
    if (!watches || bounce.isSet()) return;
    const { reader, list } = watches;
    if (!viewSizeOf(scroller).y && !isRendered(scroller)) return void (range = undefined);
    if (range === undefined) {
      range = 0;
      if (room.fit(settings.findTurn())) list.noteOwnChange();
      // Some engines forget the position of a box that was hidden.
      correctPosition(scroller, { y: top });
      top = position();
    }
    settings.onShown();

    const turn = settings.findTurn();
    const wasClamped = position() < top && isAtBottom(scroller);
    if (room.fit(turn)) {
      list.noteOwnChange();
      if (wasClamped) correctPosition(scroller, { y: top });
    }
    if (rangeOf(scroller).y < range) list.noteShrinking();
    send(judge(reader, list));
    if (state === 'pinned' && !turn) {
      send('turnGone');
      if (isAtBottom(scroller)) send('shrank');
    }
    const at = position();
    const isReading = state === 'reading' || reader.isSelecting();
    if (isOverscrolled(scroller)) {
      top = Math.min(at, range);
      bounce.set(REST_MS);
    } else if (isReading) {
      seenEnd += reading.keep();
    } else {
      reading.forget();
      if (state === 'following') keepEnd(reader, list);
      if (state === 'pinned' && turn && !reader.isActing()) room.pin(turn);
    }
    if (bounce.isSet()) return;

    // The input's own animation is still running.
    if (reader.isActing() && state === 'reading' && at > top) reader.wait();
    top = position();
    range = rangeOf(scroller).y;
    if (!reader.isActing()) seenEnd = bottomOf(scroller);
    const isOnItsWay = /pinned|toTurn/.test(state)
      ? room.isOpen()
      : owned.has(scroller) && !isReading;
    settings.onChange(isOnItsWay || isAtBottom(scroller));
  }

  const glide = createGlide(
    scroller,
    () =>
      state === 'following' &&
      position() >= top - 0.5 &&
      !watches?.reader.isActing() &&
      !watches?.reader.isSelecting(),
    () => (top = position()),
  );

  function endTrip(): void {
    const ended = trip;
    trip = undefined;
    ended?.abort();
    glide.stop();
  }

  function watch(): Cleanup {
    const reader = watchPane(scroller, content, {
      isFollowing: () => state === 'following',
      onScrollInput(isUpward) {
        if (isUpward) send('movedUp');
        seenEnd = bottomOf(scroller);
      },
      onChange: check,
    });
    const list = watchList(scroller, content, {
      onResize: check,
      onViewResize: room.remeasure,
      onMutation() {
        // The room is given back in the same step as it is filled.
        if (room.isOpen()) check();
        // Rows can be added above and dropped below with no change of size.
        else if (state !== 'following' || content === scroller) requestFrame(check, scroller);
      },
    });
    watches = { reader, list };
    // Safari has no scroll anchoring, and the others none at the very top. One way serves them all.
    const { style } = scroller as HTMLElement;
    const anchoring = style.getPropertyValue('overflow-anchor');
    style.setProperty('overflow-anchor', 'none');

    return combine(
      onScroll(scroller, () => (bounce.isSet() ? bounce.set(REST_MS) : check())),
      reader.stop,
      list.stop,
      endTrip,
      bounce.clear,
      () => {
        watches = range = undefined;
        // A trip that is cut short is made up for by the state that it was to end in.
        send('arrived');
        room.fit(undefined);
        style.setProperty('overflow-anchor', anchoring);
        cancelFrame(check);
      },
    );
  }

  return {
    watch,
    check,
    state: () => state,
    hasRoom: room.isOpen,
    hadRange: () => !!range,

    switchTo(next, travel) {
      endTrip();
      bounce.clear();
      watches?.reader.forget();
      reading.forget();
      enter(next);
      if (travel) {
        const own = (trip = new AbortController());
        if (room.fit(settings.findTurn())) watches?.list.noteOwnChange();
        travel({
          container: scroller,
          axis: 'y',
          settle: 0,
          signal: own.signal,
          onEnd(result) {
            if (trip !== own) return;
            trip = undefined;
            top = position();
            if (result === 'not-found') send('notFound');
            else if (isAtBottom(scroller)) send('endedAtEnd');
            else send(result === 'arrived' ? 'arrived' : 'stoppedShort');
            check();
          },
        });
      }
      if (range !== undefined) top = position();
      check();
    },
  };
}
