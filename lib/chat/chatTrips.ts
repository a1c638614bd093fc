import type { RunOptions, ScrollOptions, ScrollResult } from '../engine/options/types.js';
import { BEYOND_END } from '../geometry/view.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import { turnFraming } from './turnRoom.js';

/** The scrolls that a chat has the engine make. Their moves are not taken for the reader's. */
export interface ChatTrips {
  toTurn(find: () => Element | undefined, animation: ScrollOptions): void;
  /** `row` is given if it is in the list. */
  toInitial(id: string | undefined, row: Element | undefined): void;
  toEnd(options: ScrollOptions): void;
  /** Ends the one that is under way, without a call of `onOver`. */
  stop(): void;
}

const TO_TOP: RunOptions = {
  block: 'start',
  offset: 'auto',
  focus: false,
  ifNeeded: false,
  waitFor: 0,
  isOptional: true,
};

export function createTrips(scroller: Element, onOver: (result: ScrollResult) => void): ChatTrips {
  let trip: AbortController | undefined;

  function begin(onEnd?: ScrollOptions['onEnd']): RunOptions {
    const own = (trip = new AbortController());
    return {
      container: scroller,
      axis: 'y',
      settle: 0,
      signal: own.signal,
      // An assistant may give a new thread its address as the first question is sent.
      outlivesPage: true,
      onEnd(result) {
        if (trip === own) {
          trip = undefined;
          onOver(result);
        }
        onEnd?.(result);
      },
    };
  }

  return {
    toTurn: (find, animation) =>
      void runToTarget(find, {
        ...animation,
        ...TO_TOP,
        framing: turnFraming,
        ...begin(animation.onEnd),
      }),
    toInitial: (id, row) =>
      void runToTarget(row ?? id, {
        revealId: id,
        ...TO_TOP,
        smooth: false,
        source: scroller,
        ...begin(),
      }),
    toEnd: (options) =>
      void scrollToPosition({ y: BEYOND_END }, { ...options, offset: 0, ...begin(options.onEnd) }),
    stop() {
      const ended = trip;
      trip = undefined;
      ended?.abort();
    },
  };
}
