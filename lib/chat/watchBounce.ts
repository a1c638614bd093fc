import { createTimer } from '../dom/timer.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import {
  BEYOND_END,
  isAtBottom,
  noteBottom,
  positionOf,
  verticalPlaceOf,
} from '../geometry/view.js';
import { REST_MS } from '../reader/activity.js';

/** Safari lets a list be pulled past its end. Meanwhile positions say nothing of the reader, and writes are dropped. */
export interface BounceWatch {
  isUnderWay(): boolean;
  /** It is under way until the list has been still for a moment. */
  wait(): void;
  /** `last` is the position at the last check. */
  jumpToEnd(last: number): void;
  stop(): void;
}

export function watchBounce(scroller: Element, onOver: () => void): BounceWatch {
  const timer = createTimer(() => verticalPlaceOf(scroller).isOverscrolled || onOver());
  const wait = (): void => timer.set(REST_MS);
  let refusedAt: number | undefined;

  return {
    isUnderWay: timer.isSet,
    wait,
    stop: timer.clear,
    jumpToEnd(last) {
      const from = positionOf(scroller).y;
      if (!correctPosition(scroller, { y: BEYOND_END }) || isAtBottom(scroller)) return;
      if (positionOf(scroller).y > from) return noteBottom(scroller);
      // New rows have brought a position that was beyond the end into the range. If it has not
      // changed since the last time, something else holds it, such as a snap point.
      if (from > last && from !== refusedAt) wait();
      refusedAt = from;
    },
  };
}
