import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { createLoop } from '../dom/loop.js';
import { setStyle } from '../dom/writes.js';
import { createGlide } from '../engine/drivers/glide.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { owned } from '../engine/run/claims.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { isRendered } from '../geometry/box.js';
import {
  BEYOND_END,
  bottomOf,
  isAtBottom,
  positionOf,
  rangeOf,
  verticalPlaceOf,
  viewSizeOf,
} from '../geometry/view.js';
import { onScroll } from '../reader/onScroll.js';
import { watchPane } from '../reader/watchPane.js';
import { starts } from '../registry/starts.js';
import {
  isTravelling,
  switchTo,
  type ChatProps,
  type ChatState,
  type Exchange,
  type Mode,
  type Step,
  type Write,
} from './chatState.js';
import { createTrips } from './chatTrips.js';
import { endTrip, modeAfter } from './chooseDestination.js';
import type { ReadingKeeper } from './keepReading.js';
import { findRow, measureChat } from './measureChat.js';
import { createRowWarning } from './rowWarning.js';
import { noteList, showsEnd, stepChat } from './stepChat.js';
import { createTurnRoom } from './turnRoom.js';
import { watchBounce } from './watchBounce.js';
import { watchList } from './watchList.js';
import { watchOlder } from './watchOlder.js';

/** A check may ask for another, as when a jump ends at once. This many in one go is a loop. */
const MAX_CHECKS = 10;

export interface ChatSettings extends ChatProps {
  /** How to travel to a new turn. */
  animation(): ScrollOptions;
  loadOlder: (() => unknown) | undefined;
  onChange(isAtEnd: boolean): void;
}

/** What outlasts a run, which React stops while it hides the tree. */
export interface ChatMemory {
  state: ChatState;
  reading: ReadingKeeper;
}

export interface Chat {
  check(): void;
  scrollToEnd(options: ScrollOptions): void;
  release(): void;
  stop: Cleanup;
}

/** Measures the list whenever something has happened to it, and makes the writes that `stepChat` gives. */
export function runChat(
  scroller: Element,
  content: Element,
  memory: ChatMemory,
  settings: () => ChatSettings,
): Chat {
  const { reading } = memory;
  const room = createTurnRoom(scroller, content);
  // A list that is gliding to its end is only passing the top.
  const isPassing = (): boolean =>
    settings().isSmooth && memory.state.mode === 'following' && !isAtBottom(scroller);
  const findLoader = (): ChatSettings['loadOlder'] =>
    isPassing() ? undefined : settings().loadOlder;
  const older = watchOlder(scroller, content, findLoader, check);
  const warning = createRowWarning();
  const bounce = watchBounce(scroller, check);
  const position = (): number => positionOf(scroller).y;
  const update = (changes: Partial<ChatState>): void =>
    void (memory.state = { ...memory.state, ...changes });
  const reader = watchPane(scroller, content, {
    isFollowing: () => memory.state.mode === 'following',
    onScrollInput(isUpward) {
      if (isUpward && !isTravelling(memory.state.mode)) update({ mode: 'reading' });
      update({ seenEnd: bottomOf(scroller) });
    },
    onChange: check,
  });
  const list = watchList(scroller, content, {
    onResize: check,
    onViewResize: room.remeasure,
    onMutation(hasNewElements) {
      if (hasNewElements) room.findHolderAgain();
      // The room is given back before anyone's resize observer sees the list grow. And rows can be
      // added above and dropped below with no change of size.
      const { mode, awaited } = memory.state;
      if (room.size() || mode !== 'following' || awaited || content === scroller) {
        requestFrame(check, scroller);
      }
    },
  });
  const parts = { scroller, content, room, reading, reader, list };
  const findTurn = (): Element | undefined => findRow(parts, settings().turn);
  const glide = createGlide(
    scroller,
    () =>
      memory.state.mode === 'following' &&
      position() >= memory.state.at - 0.5 &&
      !reader.isActing() &&
      !reader.isSelecting(),
    () => update({ at: position() }),
  );
  const trips = createTrips(scroller, (result) => {
    const now = measureChat(parts, settings(), room.fit(findTurn()));
    memory.state = endTrip(memory.state, result, now);
    check();
  });
  const checks = createLoop(checkOnce, MAX_CHECKS);
  starts.set(scroller, () => undefined);

  function check(): void {
    checks.run();
  }

  function onScrolled(): void {
    if (bounce.isUnderWay()) return bounce.wait();
    // Each line of a stream brings the event of the chat's own jump to the end.
    const { at, isAtEnd, isOverscrolled } = verticalPlaceOf(scroller);
    const isOwn = memory.state.mode === 'following' && at === memory.state.at;
    if (!isOwn || !isAtEnd || isOverscrolled) check();
  }

  function stopMoving(): void {
    trips.stop();
    glide.stop();
    bounce.stop();
  }

  /** Gives how far the row being read has shifted. */
  function make(write: Write): number | void {
    switch (write.kind) {
      case 'stop':
        stopMoving();
        return reader.forget();
      case 'jump':
        return void correctPosition(scroller, { y: write.to });
      case 'jumpToEnd':
        return bounce.jumpToEnd(memory.state.at);
      case 'glide':
        return glide.toward(write.to);
      case 'travelToTurn':
        return trips.toTurn(findTurn, settings().animation());
      case 'travelToInitial':
        return trips.toInitial(settings().initial);
      case 'keepReading':
        return reading.keep(write.from);
      case 'wait':
        return reader.wait();
      case 'waitForBounce':
        return bounce.wait();
    }
  }

  function apply({ state, writes }: Step): number {
    memory.state = state;
    if (!writes.some(({ kind }) => kind === 'keepReading' || kind === 'waitForBounce'))
      reading.forget();
    return writes.reduce((shift, write) => shift + (make(write) ?? 0), 0);
  }

  /** Makes the room, and gives back the position that the lack of it, or being hidden, has taken. */
  function fitRoom(): Exchange | undefined {
    const { at, range } = memory.state;
    const found = verticalPlaceOf(scroller);
    // WebKit may leave the position beyond a range that has shrunk, which would pass for a bounce.
    if (at > found.range && found.isOverscrolled) correctPosition(scroller, { y: BEYOND_END });
    const size = room.size();
    const wasClamped = found.at < at && found.isAtEnd;
    const exchange = room.fit(findTurn());
    if (room.size() !== size) list.noteOwnChange();
    if (range === undefined || (wasClamped && room.size() !== size))
      correctPosition(scroller, { y: at });
    if (range === undefined) update({ range: 0, at: position() });
    else if (rangeOf(scroller).y < range) list.noteShrinking();
    return exchange;
  }

  function checkOnce(): void {
    const { turn, initial } = memory.state;
    const props = settings();
    if (bounce.isUnderWay() && turn === props.turn && initial === props.initial) return;
    if (!viewSizeOf(scroller).y && !isRendered(scroller)) return update({ range: undefined });
    const exchange = fitRoom();
    const before = measureChat(parts, props, exchange);
    const step = stepChat(memory.state, before);
    const shift = apply(step);
    if (bounce.isUnderWay()) return;
    const after = step.writes.length ? measureChat(parts, props, exchange) : before;
    const { mode, awaited } = (memory.state = noteList(memory.state, after, shift));
    owned[mode === 'reading' || mode === 'toRow' ? 'delete' : 'add'](scroller);
    warning.await(awaited, awaited && props[awaited]);
    if (!isTravelling(mode)) older.check();
    props.onChange(showsEnd(memory.state, after));
  }

  function decide(mode: Mode, travel?: () => unknown): void {
    // Rows that the app has just rendered are dealt with first, so that this is the last word.
    check();
    apply(switchTo(memory.state, mode));
    travel?.();
    if (memory.state.range !== undefined) update({ at: position() });
    check();
  }

  return {
    check,
    release: () => decide('reading'),
    scrollToEnd: (options) => decide('toEnd', () => trips.toEnd(options)),
    stop: combine(
      checks.stop,
      // Safari has no scroll anchoring, and the others none at the very top. One way serves them all.
      setStyle(scroller, 'overflow-anchor', 'none'),
      onScroll(scroller, onScrolled),
      reader.stop,
      list.stop,
      older.stop,
      warning.stop,
      stopMoving,
      room.remove,
      () => {
        cancelFrame(check);
        owned.delete(scroller);
        starts.delete(scroller);
        // A trip that is cut short is made up for by the mode that it was to end in, or is made again.
        const { mode, isOpened } = memory.state;
        update({ mode: modeAfter(mode), range: undefined, isOpened: isOpened && mode !== 'toRow' });
      },
    ),
  };
}
