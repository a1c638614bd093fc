import type { RunOptions, ScrollOptions, ScrollResult } from '../engine/options/types.js';
import { validate } from '../engine/options/validate.js';
import type { PageView } from '../engine/run/phase.js';
import { start } from '../engine/run/start.js';
import type { Destination } from '../engine/target/destination.js';
import { positionDestination } from '../engine/target/positionDestination.js';
import { targetDestination } from '../engine/target/targetDestination.js';
import { BEYOND_END } from '../geometry/view.js';
import { currentAddress } from '../history/address.js';
import { turnFraming } from './turnSpacer.js';

/** The scrolls that a chat has the engine make. Their moves are not taken for the reader's. */
export interface ChatScrolls {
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

/** An assistant may give a new thread its address as the first question is sent. That ends no scroll. */
const onAnyPage = (): PageView => ({ check() {}, stop() {}, hash: () => currentAddress().hash });

export function createChatScrolls(
  scroller: Element,
  onOver: (result: ScrollResult) => void,
): ChatScrolls {
  let current: AbortController | undefined;

  function travel<Goal>(
    destinationOf: (goal: Goal, options: RunOptions) => Destination,
    goal: Goal,
    given: RunOptions,
  ): void {
    const own = (current = new AbortController());
    const options: RunOptions = {
      ...given,
      container: scroller,
      axis: 'y',
      settle: 0,
      signal: own.signal,
      isUpkeep: true,
      onEnd(result) {
        if (current === own) {
          current = undefined;
          onOver(result);
        }
        if (given.onEnd) given.onEnd(result);
      },
    };
    const valid = validate(options);
    void start(destinationOf(goal, valid), valid, onAnyPage);
  }

  return {
    toTurn: (find, animation) =>
      travel(targetDestination, find, { ...animation, ...TO_TOP, framing: turnFraming }),
    toInitial: (id, row) =>
      travel(targetDestination, row ?? id, {
        revealId: id,
        ...TO_TOP,
        smooth: false,
        source: scroller,
      }),
    toEnd: (options) => travel(positionDestination, { y: BEYOND_END }, { ...options, offset: 0 }),
    stop() {
      const ended = current;
      current = undefined;
      ended?.abort();
    },
  };
}
