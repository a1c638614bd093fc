import { inDevelopment } from '../dom/development.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { isElement } from '../dom/tree.js';
import type { RunOptions, ScrollOptions } from '../engine/options/types.js';
import { runToTarget } from '../engine/scrollToTarget.js';
import { findFragment } from '../engine/target/resolve.js';
import { gap } from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { isAtBottom, rangeOf, SLACK, viewSizeOf } from '../geometry/view.js';
import { followEnd, scrollToEnd } from './followEnd.js';
import { turnFraming } from './turnRoom.js';
import { warnOfRow } from './warnOfRow.js';
import { watchOlder } from './watchOlder.js';

const TO_TOP: RunOptions = {
  block: 'start',
  offset: 'auto',
  focus: false,
  ifNeeded: false,
  waitFor: 0,
  isOptional: true,
};

export interface ChatSettings {
  turn: string | undefined;
  initial: string | undefined;
  isSmooth: boolean;
  /** How to travel to a new turn. */
  animation(): ScrollOptions;
  loadOlder: (() => unknown) | undefined;
  onChange(isAtEnd: boolean): void;
}

export interface Chat {
  /** Acts from now until the returned function is called, and later carries on from where it was. */
  watch(): Cleanup;
  /** Acts on a change of the settings, or of the thread. */
  update(): void;
  scrollToEnd(options: ScrollOptions): void;
  release(): void;
}

/**
 * Decides where a chat goes: when it opens, at each new turn, and when it is told. One that
 * `isBeingRead` already opens where it is.
 */
export function conductChat(
  scroller: Element,
  content: Element,
  settings: () => ChatSettings,
  isBeingRead: boolean,
): Chat {
  let { turn, initial } = settings();
  let isOpened = isBeingRead;
  /** What it would have gone to, had that been in the list. It still will, unless the reader moves first. */
  let awaited: 'turn' | 'initial' | undefined;
  let stopWarning: Cleanup | undefined;
  /** The first, middle and last rows. When most of them have gone, this is another thread. */
  let samples: [row: Element, id: string][] = [];
  let lastTurn: { depth: number; text: string | null; extent: number } | undefined;
  const older = watchOlder(
    scroller,
    content,
    () => settings().loadOlder,
    () => follower.check(),
  );

  function findRow(id: string | undefined): Element | undefined {
    const found = id ? findFragment(id, scroller) : undefined;
    return found && content.contains(found) ? found : undefined;
  }
  const findTurn = (): Element | undefined => findRow(turn);

  function waitFor(what: typeof awaited): void {
    if (what === awaited) return;
    awaited = what;
    stopWarning?.();
    stopWarning = inDevelopment(
      () => process.env.NODE_ENV !== 'production' && what && warnOfRow(what, settings()[what]),
    );
  }

  function goToTurn(): void {
    const isThere = !!findTurn();
    waitFor(isThere ? undefined : 'turn');
    if (!isThere) return follower.switchTo('following');
    const options = { ...settings().animation(), ...TO_TOP, framing: turnFraming };
    follower.switchTo('toTurn', (own) => runToTarget(findTurn, { ...options, ...own }));
  }

  function open(): void {
    isOpened = true;
    waitFor(undefined);
    sampleRows();
    if (initial !== undefined) {
      follower.switchTo('toRow', (own) =>
        runToTarget(initial, {
          ...TO_TOP,
          ...own,
          smooth: false,
          source: scroller,
          onEnd(result) {
            if (result === 'not-found') waitFor('initial');
            own.onEnd?.(result);
          },
        }),
      );
    } else if (turn) {
      follower.switchTo('toEnd', (own) => scrollToEnd({ ...own, smooth: false }));
      // An exchange that is already longer than the view is read from its end.
      if (!findTurn()) waitFor('turn');
      else if (follower.hasRoom() || !rangeOf(scroller).y) follower.switchTo('pinned');
    }
  }

  function measureTurn(): typeof lastTurn {
    const message = findTurn();
    if (!message) return undefined;
    const [top, bottom] = boxOf(content === scroller ? message : content).y;
    return { depth: boxOf(message).y[0] - top, text: message.textContent, extent: bottom - top };
  }

  const follower = followEnd(scroller, content, {
    findTurn,
    isSmooth: () => settings().isSmooth,
    onShown() {
      const state = follower.state();
      if (state === 'reading') waitFor(undefined);
      // Its rows may come later than it does.
      if (isOpened ? awaited === 'initial' && findRow(initial) : viewSizeOf(content).y) open();
      // A virtual list that is still measuring may drop the message for a frame.
      else if (findTurn() ? awaited === 'turn' : state === 'toTurn') goToTurn();
    },
    onChange(isAtEnd) {
      if (turn === settings().turn) lastTurn = measureTurn() ?? lastTurn;
      if (!follower.state().startsWith('to')) older.check();
      settings().onChange(isAtEnd);
    },
  });
  if (isBeingRead && !isAtBottom(scroller)) follower.switchTo('reading');

  function sampleRows(): void {
    if (turn === undefined && initial === undefined) return;
    const rows = content.querySelectorAll('[id]');
    const picked = [rows[0], rows[rows.length >> 1], rows[rows.length - 1]];
    samples = picked.filter(isElement).map((row) => [row, row.id]);
  }

  /** Whether the turn's message has only been given another id, as a server does to an optimistic one. */
  function isRenamed(from: string | undefined, isNewThread: boolean): boolean {
    const now = measureTurn();
    if (!from || findRow(from) || !now || !lastTurn || gap(now.depth, lastTurn.depth) > SLACK)
      return false;
    // A question that has been edited takes its reply with it.
    return now.text === lastTurn.text || (!isNewThread && now.extent >= lastTurn.extent - SLACK);
  }

  function update(): void {
    const before = { turn, initial };
    ({ turn, initial } = settings());
    if (!isOpened || (turn === before.turn && initial === before.initial)) return;
    const isNewThread = samples.filter(([row, id]) => !row.isConnected || row.id !== id).length > 1;
    sampleRows();
    const isFirstContent = !follower.hadRange() && before.initial === undefined;
    if (initial !== before.initial && initial !== undefined && (isNewThread || isFirstContent))
      open();
    else if (turn && turn !== before.turn) {
      if (!isRenamed(before.turn, isNewThread)) goToTurn();
    } else if (isNewThread) follower.switchTo('following');
    else if (turn !== before.turn && follower.state() === 'toTurn') follower.switchTo('pinned');
  }

  return {
    watch() {
      const stop = follower.watch();
      update();
      follower.check();
      return combine(older.stop, () => {
        if (follower.state() === 'toRow') isOpened = false;
        stopWarning?.();
        stop();
      });
    },
    update() {
      update();
      follower.check();
    },
    scrollToEnd(options) {
      waitFor(undefined);
      follower.switchTo('toEnd', (own) =>
        scrollToEnd({
          ...options,
          ...own,
          onEnd(result) {
            own.onEnd?.(result);
            options.onEnd?.(result);
          },
        }),
      );
    },
    release: () => follower.switchTo('reading'),
  };
}
