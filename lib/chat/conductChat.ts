import { combine } from '../dom/listen.js';
import { show, warn } from '../dom/report.js';
import { createTimer } from '../dom/timer.js';
import { isElement } from '../dom/tree.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { runToTarget } from '../engine/scrollToTarget.js';
import { findFragment } from '../engine/target/resolve.js';
import { rangeOf, viewSizeOf } from '../geometry/view.js';
import { followEnd, scrollToEnd } from './followEnd.js';

/** A virtual list gets this long to render a new turn's message, once it is at its end. */
const RENDER_MS = 250;

const TO_TOP: ScrollOptions = {
  block: 'start',
  offset: 'auto',
  focus: false,
  ifNeeded: false,
  waitFor: 0,
};

export interface ChatSettings {
  turn: string | undefined;
  initial: string | undefined;
  isSmooth: boolean;
  /** How to travel to a new turn. */
  animation(): ScrollOptions;
}

export interface Chat {
  /** Acts on a change of `turn`, or of the thread. */
  update(): void;
  scrollToEnd(options: ScrollOptions): void;
  release(): void;
  stop(): void;
}

const warnUnknown = (name: string, id: string): void =>
  warn(() => `${name} is ${show(id)}, which is not in the list. It goes to its end.`);

/** Decides where a chat goes: when it opens, at each new turn, and when it is told. */
export function conductChat(
  scroller: Element,
  content: Element,
  settings: () => ChatSettings,
  onChange: (isAtEnd: boolean) => void,
): Chat {
  let { turn, initial } = settings();
  let isOpened = false;
  /** The first, middle and last rows. When most of them have gone, this is another thread. */
  let samples: [row: Element, id: string][] = [];
  const late = createTimer(() => (findTurn() ? goToTurn() : warnUnknown('turn', turn ?? '')));

  function findTurn(): Element | undefined {
    const found = turn ? findFragment(turn, scroller) : undefined;
    return found && content.contains(found) ? found : undefined;
  }

  function goToTurn(): void {
    late.clear();
    if (findTurn()) {
      const animation = settings().animation();
      follower.switchTo('turn', (own) =>
        runToTarget(findTurn, { ...animation, ...TO_TOP, ...own, isOptional: true }),
      );
    } else {
      late.set(RENDER_MS);
      follower.switchTo('end');
    }
  }

  function open(): void {
    isOpened = true;
    const id = initial;
    if (id !== undefined) {
      follower.switchTo('reading', (own) =>
        runToTarget(id, {
          ...TO_TOP,
          ...own,
          smooth: false,
          source: scroller,
          isOptional: true,
        }).then((result) => {
          if (result === 'not-found') warnUnknown('initial', id);
          return result;
        }),
      );
    } else if (turn) {
      follower.switchTo('end', (own) => scrollToEnd({ ...own, smooth: false }));
      // An exchange that is already longer than the view is read from its end.
      if (!findTurn()) late.set(RENDER_MS);
      else if (follower.hasRoom() || !rangeOf(scroller).y) follower.switchTo('turn');
    }
  }

  const follower = followEnd(scroller, content, {
    findTurn,
    onChange,
    isSmooth: () => settings().isSmooth,
    onShown() {
      // Its rows may come later than it does.
      if (!isOpened && viewSizeOf(content).y) open();
      else if (late.isSet() && findTurn()) goToTurn();
      // A virtual list that is still measuring may drop the message for a frame.
      else if (follower.isGoingTo('turn') && !findTurn()) goToTurn();
    },
  });
  follower.switchTo('end');

  function sampleRows(): void {
    if (turn === undefined && initial === undefined) return;
    const rows = content.querySelectorAll('[id]');
    const picked = [rows[0], rows[rows.length >> 1], rows[rows.length - 1]];
    samples = picked.filter(isElement).map((row) => [row, row.id]);
  }
  sampleRows();

  return {
    update() {
      const before = { turn, initial };
      ({ turn, initial } = settings());
      if (!isOpened || (turn === before.turn && initial === before.initial)) return;
      const isNewThread =
        samples.filter(([row, id]) => !row.isConnected || row.id !== id).length > 1;
      sampleRows();
      if (isNewThread && initial !== before.initial && initial !== undefined) open();
      else if (turn === before.turn) {
        if (isNewThread) follower.switchTo('end');
      } else if (turn) goToTurn();
      else follower.switchTo(isNewThread ? 'end' : undefined);
    },
    scrollToEnd(options) {
      late.clear();
      follower.switchTo('end', (own) =>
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
    release() {
      late.clear();
      follower.switchTo('reading');
    },
    stop: combine(late.clear, follower.stop),
  };
}
