import { now } from '../dom/frames.js';
import { contains, idOf } from '../dom/tree.js';
import { mustJump } from '../engine/drivers/startDriver.js';
import { isBeingScrolled } from '../engine/run/correctPosition.js';
import { findFragment, findWithId } from '../engine/target/resolve.js';
import { isRendered } from '../geometry/box.js';
import { spanIn } from '../geometry/rows.js';
import { positionOf, rangeOf, verticalPlaceOf, viewSizeOf } from '../geometry/view.js';
import type { Move, MoveRecord } from '../reader/records.js';
import type { Holds } from '../reader/watchHolds.js';
import type { ChatProps, Exchange, Measurement } from './chatState.js';
import { findAnchors, isVirtual, type ReadingKeeper } from './keepReading.js';
import { wereRowsReplaced } from './replacedRows.js';
import { aimAt, type TurnSpacer } from './turnSpacer.js';
import type { ListWatch } from './watchList.js';

/** A chat's elements, and the watchers that know what has happened to them. */
export interface ChatParts {
  scroller: Element;
  content: Element;
  spacer: TurnSpacer;
  reading: ReadingKeeper;
  moves: MoveRecord;
  holds: Holds;
  list: ListWatch;
}

/** The row that `id` names, if it is in the list and shown. */
export function findRow(
  { scroller, content }: ChatParts,
  id: string | undefined,
): Element | undefined {
  const found = id ? findFragment(id, scroller) : undefined;
  // Another chat may have a row with the same id.
  const row = found && (contains(content, found) ? found : findWithId(content, idOf(found)));
  return row && isRendered(row) ? row : undefined;
}

/** Reads no style, and a rectangle only for a turn: this is done for every line of a stream. */
export function measureChat(
  parts: ChatParts,
  props: ChatProps,
  exchange: Exchange | undefined,
  move?: Move,
): Measurement {
  const { scroller, content, spacer, reading, moves, holds, list } = parts;
  const { at, range, end, isAtEnd } = verticalPlaceOf(scroller);
  function hasVirtualRows(): boolean {
    const [row] = findAnchors(scroller, content);
    return !!row && isVirtual(row, content, scroller);
  }
  return {
    turn: props.turn,
    initial: props.initial,
    followReply: props.followReply,
    isSmooth: props.isSmooth && !mustJump(),
    time: now(),
    at,
    range,
    length: range - spacer.size(),
    end,
    viewHeight: viewSizeOf(scroller).y,
    isAtEnd,
    move,
    exchange,
    isReaderActing: moves.isReaderActing(),
    isSelecting: holds.isSelecting(),
    isBeingScrolled: isBeingScrolled(scroller),
    hasContent: () => viewSizeOf(content).y > 0,
    textOf: (id) => findRow(parts, id)?.textContent,
    topOf(id) {
      const row = findRow(parts, id);
      return row && aimAt(scroller, row);
    },
    wereRowsReplaced: (id) =>
      wereRowsReplaced(scroller, content, findRow(parts, id), list.lastChanges()),
    wereRowsPrepended: reading.wasPushedDown,
    isVirtual: hasVirtualRows,
    unmeasuredHeight: list.unmeasuredHeight,
    footerHeight() {
      if (content === scroller) return 0;
      const bottom = positionOf(scroller).y + spanIn(scroller, content)[1] + rangeOf(content).y;
      return end + viewSizeOf(scroller).y - bottom;
    },
    openedDepth: holds.openedDepth,
    readingPosition: reading.locate,
  };
}
