import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { createLoop } from '../dom/loop.js';
import { isPage } from '../dom/tree.js';
import { setStyle } from '../dom/writes.js';
import { createGlide } from '../engine/drivers/glide.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { owned } from '../engine/run/claims.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { isRendered } from '../geometry/box.js';
import { chainOf } from '../geometry/chain.js';
import {
  BEYOND_END,
  bottomOf,
  isAtBottom,
  noteBottom,
  positionOf,
  rangeOf,
  verticalPlaceOf,
  viewSizeOf,
} from '../geometry/view.js';
import { watchMoves } from '../reader/moves.js';
import { onWheelUp } from '../reader/onWheelUp.js';
import type { Move } from '../reader/records.js';
import { watchHolds } from '../reader/watchHolds.js';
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
import { createChatScrolls } from './chatScrolls.js';
import { endScroll, modeAfter } from './chooseDestination.js';
import type { ReadingKeeper } from './keepReading.js';
import { findRow, measureChat } from './measureChat.js';
import { createRowWarning } from './rowWarning.js';
import { noteList, showsEnd, stepChat } from './stepChat.js';
import { createTurnSpacer } from './turnSpacer.js';
import { watchList } from './watchList.js';
import { watchOlder, type OlderMemory } from './watchOlder.js';

/** A check may ask for another, as when a jump ends at once. This many in one go is a loop. */
const MAX_CHECKS = 10;

export interface ChatSettings extends ChatProps {
  /** How to travel to a new turn. */
  animation(): ScrollOptions;
  loadOlder: (() => unknown) | undefined;
  onChange(isAtEnd: boolean): void;
  onMove(move: Move): void;
}

/** What outlasts a run, which React stops while it hides the tree. */
export interface ChatMemory {
  state: ChatState;
  reading: ReadingKeeper;
  older: OlderMemory;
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
  const spacer = createTurnSpacer(scroller, content);
  // A list that is gliding to its end is only passing the top.
  const isPassing = (): boolean =>
    settings().isSmooth && memory.state.mode === 'following' && !isAtBottom(scroller);
  const findLoader = (): ChatSettings['loadOlder'] =>
    isPassing() ? undefined : settings().loadOlder;
  const older = watchOlder(scroller, content, memory.older, findLoader, check);
  const warning = createRowWarning();
  const update = (changes: Partial<ChatState>): void =>
    void (memory.state = { ...memory.state, ...changes });
  const moves = watchMoves(scroller, {
    onMove,
    onReader: (isActing) => (isActing ? update({ seenEnd: bottomOf(scroller) }) : check()),
  });
  const holds = watchHolds(scroller, content, check);
  /** The move that the next check is to answer. */
  let move: Move | undefined;
  let isChecking = false;
  let restoreAnchoring: Cleanup | undefined;
  const list = watchList(scroller, content, {
    onResize: check,
    onViewResize: spacer.remeasure,
    onMutation(hasNewElements) {
      if (hasNewElements) spacer.findStyleAgain();
      // The spacer is given back before anyone's resize observer sees the list grow. And rows can be
      // added above and dropped below with no change of size.
      const { mode, awaited } = memory.state;
      if (spacer.size() || mode !== 'following' || awaited || content === scroller) {
        requestFrame(check, scroller);
      }
    },
  });
  const parts = { scroller, content, spacer, reading, moves, holds, list };
  const findTurn = (): Element | undefined => findRow(parts, settings().turn);
  const glide = createGlide(scroller, () => {
    moves.look();
    if (isAway()) return false;
    return memory.state.mode === 'following' && !moves.isReaderActing() && !holds.isSelecting();
  });
  const scrolls = createChatScrolls(scroller, (result) => {
    memory.state = endScroll(memory.state, result, measureChat(parts, settings(), fitSpacer()));
    check();
  });
  const checks = createLoop(checkOnce, MAX_CHECKS);
  starts.set(scroller, () => undefined);

  function check(): void {
    checks.run();
  }

  /** It is hidden, or a scroll lock has fixed it in place. Its scroller's moves are then not its own. */
  function isAway(): boolean {
    if (!viewSizeOf(content).y && !isRendered(content)) return true;
    const mayBeLocked = isPage(scroller) && rangeOf(scroller).y < (memory.state.range ?? Infinity);
    return mayBeLocked && chainOf(content).some(({ fixed }) => fixed);
  }

  function onMove(seen: Move): void {
    const { source, to } = seen;
    const { mode, at } = memory.state;
    settings().onMove(seen);
    if (source === 'kit' && isChecking) return;
    if (isAway()) return void requestFrame(check, scroller);
    // While it was away, its scroller may have been anywhere.
    const from = memory.state.range === undefined ? { ...seen.from, y: at } : seen.from;
    if (source !== 'layout') {
      update({ at: to.y });
      older.noteMove(to.y > from.y);
    }
    if (source === 'kit' && mode === 'following' && to.y > from.y) return;
    if (!isTravelling(mode) && (source !== 'layout' || !move)) move = { from, to, source };
    if (source === 'kit' || (moves.isWriting() && !isChecking)) requestFrame(check, scroller);
    else check();
  }

  function onWheel(): void {
    const { mode, range } = memory.state;
    if (range !== undefined && !isTravelling(mode)) update({ mode: 'reading' });
  }

  function stopMoving(): void {
    scrolls.stop();
    glide.stop();
  }

  function jumpToEnd(): void {
    const from = positionOf(scroller).y;
    if (!correctPosition(scroller, { y: BEYOND_END }) || isAtBottom(scroller)) return;
    if (positionOf(scroller).y > from) noteBottom(scroller);
  }

  /** Gives how far the row being read has shifted. */
  function make(write: Write): number | void {
    switch (write.kind) {
      case 'stop':
        stopMoving();
        return holds.forget();
      case 'jump':
        return void correctPosition(scroller, { y: write.to });
      case 'jumpToEnd':
        return jumpToEnd();
      case 'glide':
        return glide.toward(write.to);
      case 'travelToTurn':
        return scrolls.toTurn(findTurn, settings().animation());
      case 'travelToInitial':
        return scrolls.toInitial(settings().initial, findRow(parts, settings().initial));
      case 'keepReading':
        return reading.keep(write.from, moves.isMoving());
      case 'wait':
        return list.checkLater();
    }
  }

  function apply({ state, writes }: Step): number {
    memory.state = state;
    if (!writes.some(({ kind }) => kind === 'keepReading')) reading.forget();
    return writes.reduce((shift, write) => shift + (make(write) ?? 0), 0);
  }

  /** Makes the spacer, and gives back the position that the lack of it, or being hidden, has taken. */
  function fitSpacer(): Exchange | undefined {
    const { at, range } = memory.state;
    const found = verticalPlaceOf(scroller);
    // WebKit may leave the position beyond a range that has shrunk.
    if (at > found.range && found.isOverscrolled) correctPosition(scroller, { y: BEYOND_END });
    const size = spacer.size();
    const exchange = spacer.fit(findTurn());
    const hasChanged = spacer.size() !== size;
    if (hasChanged) list.noteOwnChange();
    if (range === undefined || (hasChanged && found.isAtEnd && found.at < at))
      correctPosition(scroller, { y: at });
    if (range === undefined) update({ range: 0, at: positionOf(scroller).y });
    if (hasChanged) moves.look();
    return exchange;
  }

  function checkOnce(): void {
    const { turn, initial } = memory.state;
    const props = settings();
    moves.look();
    if (moves.isBouncing() && turn === props.turn && initial === props.initial) return;
    if (isAway()) return leave();
    // Safari has no scroll anchoring, and the others none at the very top. One way serves them all.
    restoreAnchoring ??= setStyle(scroller, 'overflow-anchor', 'none');
    isChecking = true;
    const exchange = fitSpacer();
    const before = measureChat(parts, props, exchange, move);
    move = undefined;
    const step = stepChat(memory.state, before);
    const shift = apply(step);
    isChecking = false;
    if (moves.isBouncing()) return;
    const after = step.writes.length ? measureChat(parts, props, exchange) : before;
    const { mode, awaited } = (memory.state = noteList(memory.state, after, shift));
    owned[mode === 'reading' || mode === 'toRow' ? 'delete' : 'add'](scroller);
    warning.await(awaited, awaited && props[awaited]);
    if (!isTravelling(mode)) older.check();
    props.onChange(showsEnd(memory.state, after));
  }

  /** Leaves the scroller to whatever else is in it. */
  function leave(): void {
    stopMoving();
    // A scroll that is cut short is made up for by the mode that it was to end in, or is made again.
    const { mode, isOpened } = memory.state;
    update({ mode: modeAfter(mode), range: undefined, isOpened: isOpened && mode !== 'toRow' });
    owned.delete(scroller);
    restoreAnchoring?.();
    move = restoreAnchoring = undefined;
  }

  function decide(mode: Mode, travel?: () => unknown): void {
    // Rows that the app has just rendered are dealt with first, so that this is the last word.
    check();
    apply(switchTo(memory.state, mode));
    travel?.();
    if (memory.state.range !== undefined) update({ at: positionOf(scroller).y });
    check();
  }

  return {
    check,
    release: () => decide('reading'),
    scrollToEnd: (options) => decide('toEnd', () => scrolls.toEnd(options)),
    stop: combine(
      checks.stop,
      leave,
      onWheelUp(scroller, onWheel),
      moves.stop,
      holds.stop,
      list.stop,
      older.stop,
      warning.stop,
      spacer.remove,
      () => {
        cancelFrame(check);
        starts.delete(scroller);
      },
    ),
  };
}
