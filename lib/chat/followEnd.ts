import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine } from '../dom/listen.js';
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
  isAtBottom,
  positionOf,
  rangeOf,
  SLACK,
  viewSizeOf,
} from '../geometry/view.js';
import { keepReading } from '../place/keepReading.js';
import { onScroll } from '../reader/onScroll.js';
import { watchPane } from '../reader/watchPane.js';
import { createTurnRoom } from './turnRoom.js';
import { watchList } from './watchList.js';

/**
 * What a list keeps in place.
 * - `end`: its end.
 * - `turn`: the message that opens the present exchange, at the top.
 * - `reading`: the row that the reader is on.
 */
export type Anchor = 'end' | 'turn' | 'reading';

export interface EndFollower {
  /** Keeps `anchor`, if given, from now on. `travel` gets it there, and is not taken for the reader's move. */
  switchTo(
    anchor: Anchor | undefined,
    travel?: (options: RunOptions) => Promise<ScrollResult>,
  ): void;
  /** Whether it is still travelling to `anchor`. */
  isGoingTo(anchor: Anchor): boolean;
  /** Whether the present exchange leaves room in the view. */
  hasRoom(): boolean;
  stop(): void;
}

export interface FollowSettings {
  isSmooth(): boolean;
  findTurn(): Element | undefined;
  /** Called before each check of a list that is shown. */
  onShown(): void;
  onChange(isAtEnd: boolean): void;
}

export const scrollToEnd = (options: RunOptions): Promise<ScrollResult> =>
  scrollToPosition({ y: BEYOND_END }, { ...options, offset: 0 });

/** Keeps `scroller` at its end while the reader is there, and on what they read while they are not. */
export function followEnd(
  scroller: Element,
  content: Element,
  settings: FollowSettings,
): EndFollower {
  const reading = keepReading(scroller, content);
  const room = createTurnRoom(scroller, content);
  const position = (): number => positionOf(scroller).y;
  let anchor: Anchor = 'end';
  let trip: AbortController | undefined;
  let top = -Infinity;
  let lastEnd = 0;
  /** The end as the reader last saw it. A stream moves the real one on while they scroll to it. */
  let seenEnd = 0;
  let wasHidden = false;

  /** What a move that the kit did not make says of the reader. */
  function judge(at: number, end: number): Anchor {
    const isAtEnd = at >= end - SLACK;
    const isUp = at < top - 0.5;
    if (trip || (!isUp && at <= top + 0.5))
      return end > 0 || anchor === 'turn' || !lastEnd ? anchor : 'end';
    // At the very end, a smaller position is only the content having shrunk.
    if (isUp && isAtEnd) return anchor === 'turn' ? anchor : 'end';
    const isSideEffect =
      list.hasShrunk() &&
      gap(at, top) < 2 * viewSizeOf(scroller).y &&
      !reader.isActing() &&
      !isBeingScrolled(scroller);
    if (isSideEffect && anchor !== 'reading') return anchor;
    if (!isUp && at >= Math.min(seenEnd, end) - SLACK) return 'end';
    return isUp || anchor === 'turn' ? 'reading' : anchor;
  }

  function keepEnd(at: number, end: number): void {
    if (at >= end || trip) return;
    const opened = reader.findOpened();
    if (opened && depthIn(scroller, opened) < end) {
      anchor = 'reading';
    } else if (reader.isActing()) {
      return;
    } else if (isBeingScrolled(scroller)) {
      reader.wait();
    } else {
      const unmeasured = list.unmeasured();
      const y = Math.max(at, end - unmeasured);
      if (settings.isSmooth() && lastEnd && !mustJump()) glide.toward(y);
      else correctPosition(scroller, { y: unmeasured ? y : BEYOND_END });
    }
  }

  function keepTurn(at: number, turn: Element): void {
    const wanted = Math.max(0, room.positionFor(turn));
    if (gap(at, wanted) >= 1 && !reader.isActing()) correctPosition(scroller, { y: wanted });
  }

  function check(): void {
    if (!viewSizeOf(scroller).y && !isRendered(scroller)) return void (wasHidden = true);
    // Some engines forget the position of a box that was hidden.
    if (wasHidden && top > 0) correctPosition(scroller, { y: top });
    if (wasHidden) top = position();
    wasHidden = false;
    settings.onShown();

    const turn = settings.findTurn();
    const wasClamped = position() < top && isAtBottom(scroller);
    if (room.fit(turn)) {
      list.noteOwnChange();
      if (wasClamped) correctPosition(scroller, { y: top });
    }

    const end = rangeOf(scroller).y;
    const at = position();
    if (end < lastEnd) list.noteShrinking();
    anchor = judge(at, end);
    if (anchor === 'turn' && !turn && !trip) anchor = at < end - SLACK ? 'reading' : 'end';

    const isReading = anchor === 'reading' || reader.isSelecting();
    if (isReading) seenEnd += reading.keep();
    else reading.forget();
    if (anchor === 'turn' && turn && !isReading) keepTurn(at, turn);
    if (anchor === 'end' && !isReading) keepEnd(at, end);

    // The input's own animation is still running.
    if (reader.isActing() && anchor === 'reading' && at > top) reader.wait();
    top = position();
    lastEnd = end;
    if (!reader.isActing()) seenEnd = end;
    const isOnItsWay = anchor === 'turn' ? room.isOpen() : anchor === 'end' && !isReading;
    settings.onChange(isOnItsWay || top >= end - SLACK);
  }

  const glide = createGlide(
    scroller,
    () =>
      anchor === 'end' && position() >= top - 0.5 && !reader.isActing() && !reader.isSelecting(),
    () => (top = position()),
  );

  const reader = watchPane(scroller, content, {
    isFollowing: () => anchor === 'end',
    onScrollInput(isUpward) {
      if (isUpward) anchor = 'reading';
      seenEnd = rangeOf(scroller).y;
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
      else if (anchor !== 'end' || content === scroller) requestFrame(check);
    },
  });

  // Safari has no scroll anchoring, and the others none at the very top. One way serves them all.
  const { style } = scroller as HTMLElement;
  const anchoring = style.getPropertyValue('overflow-anchor');
  style.setProperty('overflow-anchor', 'none');

  function endTrip(): void {
    const ended = trip;
    trip = undefined;
    ended?.abort();
  }

  return {
    hasRoom: room.isOpen,
    isGoingTo: (wanted) => !!trip && anchor === wanted,

    switchTo(next = anchor, travel) {
      endTrip();
      glide.stop();
      reader.forget();
      reading.forget();
      anchor = next;
      if (travel) {
        const own = (trip = new AbortController());
        if (room.fit(settings.findTurn())) list.noteOwnChange();
        void travel({
          container: scroller,
          axis: 'y',
          settle: 0,
          signal: own.signal,
          onEnd(result) {
            if (trip !== own) return;
            trip = undefined;
            top = position();
            const isAtEnd = isAtBottom(scroller);
            if (result === 'not-found' || (next === 'reading' && isAtEnd)) anchor = 'end';
            else if (result !== 'arrived' && !isAtEnd) anchor = 'reading';
            check();
          },
        });
      }
      top = position();
      check();
    },

    stop: combine(onScroll(scroller, check), reader.stop, list.stop, glide.stop, endTrip, () => {
      room.fit(undefined);
      style.setProperty('overflow-anchor', anchoring);
      cancelFrame(check);
    }),
  };
}
