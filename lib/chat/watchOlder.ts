import { inDevelopment } from '../dom/inDevelopment.js';
import { warn } from '../dom/development.js';
import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine } from '../dom/listen.js';
import { reportUncaught } from '../dom/attempt.js';
import { idOf, viewOf } from '../dom/tree.js';
import { describeCropped, describeHeight } from '../engine/explain/height.js';
import { isRendered } from '../geometry/box.js';
import { findBounded } from '../geometry/page.js';
import { boundsOf, isAtEdge, positionOf, rangeOf, viewSizeOf } from '../geometry/view.js';
import { watchReader } from '../reader/activity.js';
import { takeoverBy } from '../reader/takeover.js';
import { findAnchors } from './keepReading.js';
import { countElements } from './replacedRows.js';

export interface OlderWatch {
  /** To be called whenever the list has moved or changed. */
  check(): void;
  /** To be called when anything but the layout or the chat itself has moved the list. */
  noteMove(isDown: boolean): void;
  stop(): void;
}

/** What was at the top when history was last asked for. */
interface Asked {
  row: Element | undefined;
  id: string | undefined;
  /** How many rows were above it. */
  above: number;
  text: string | null;
  elements: number;
  hasFailed?: boolean;
  /** The reader has gone down from there. */
  wasLeft?: boolean;
}

/** What outlasts a watch, since a load may suspend the tree that the chat is in. */
export interface OlderMemory {
  asked?: Asked | undefined;
  isPending?: boolean;
  /** The calls since the reader last did anything: all, and those that no new rows had earned. */
  calls: number;
  unearned: number;
  /** Given while it is watched. */
  lookSoon?: (() => void) | undefined;
}

/** It asks this many times in a row at most, while the reader does nothing. */
const MAX_CALLS = 30;

/** Asks for older rows when the reader is near the top, and again only when something has come of it. */
export function watchOlder(
  scroller: Element,
  content: Element,
  memory: OlderMemory,
  loadOlder: () => (() => unknown) | undefined,
  keepPlace: () => void,
): OlderWatch {
  /** A spinner is no row: only elements of the same kind as `row` count. */
  const countAbove = (row: Element | undefined): number =>
    row
      ? [...content.getElementsByTagName(row.localName)]
          .filter((each) => !idOf(each) === !idOf(row))
          .indexOf(row)
      : 0;

  /** `earned` if the last call has brought rows, and `unearned` if the list has only changed. */
  function reasonToAsk(): 'earned' | 'unearned' | false {
    const { asked } = memory;
    if (!asked) return 'earned';
    const { row, id, above, text, elements, hasFailed } = asked;
    if (row?.isConnected && idOf(row) === id)
      return !hasFailed && countAbove(row) > above && 'earned';
    // The rows have been replaced, or there were none. A message about a failure is no reason to try again.
    if (content.textContent === text || (hasFailed && !id && !rangeOf(scroller).y)) return false;
    return id || countElements(content) > elements ? 'earned' : !memory.unearned && 'unearned';
  }

  /** Whether more rows would never end the asking, as in a box that grows with them. */
  function isEndless(): boolean {
    const rows = content === scroller ? content.lastElementChild : content;
    const canScroll =
      rangeOf(scroller).y > viewSizeOf(scroller).y || !rows || findBounded([scroller], rows);
    if (canScroll ? memory.calls < MAX_CALLS : !memory.asked) return false;
    inDevelopment(
      () =>
        process.env.NODE_ENV !== 'production' &&
        warn(
          canScroll
            ? `loadOlder has been called ${MAX_CALLS} times, and the list is still at its top. Put older rows first, with stable keys.`
            : describeHeight(scroller) || describeCropped(scroller),
        ),
    );
    return true;
  }

  const isNear = (): boolean =>
    positionOf(scroller).y - boundsOf(scroller, 'y')[0] <= viewSizeOf(scroller).y;

  function look(): void {
    const load = loadOlder();
    if (!load || !viewSizeOf(scroller).y || memory.isPending || !isRendered(content)) return;
    const reason = isNear() && reasonToAsk();
    if (!reason) return;
    // Rows that have come since the last frame have yet to move the position. That is no reason to look again.
    keepPlace();
    cancelFrame(look);
    if (!loadOlder() || !isNear() || isEndless()) return;
    memory.calls++;
    if (reason === 'unearned') memory.unearned++;

    const [row] = findAnchors(scroller, content);
    const own: Asked = (memory.asked = {
      row,
      id: row && idOf(row),
      above: countAbove(row),
      text: content.textContent,
      elements: Math.max(countElements(content), memory.asked?.elements ?? 0),
    });
    memory.isPending = true;
    void new Promise((resolve) => resolve(load()))
      .catch((error: unknown) => {
        own.hasFailed = true;
        reportUncaught(error);
      })
      .then(() => {
        memory.isPending = false;
        // By then the app has rendered what it has loaded, or taken its spinner away.
        memory.lookSoon?.();
      });
  }

  const lookSoon = (): void => requestFrame(look, scroller);

  return {
    check() {
      memory.lookSoon = lookSoon;
      if (loadOlder()) lookSoon();
    },
    noteMove(isDown) {
      const { asked } = memory;
      if (asked && isDown) asked.wasLeft = true;
      // A list that is less than two views long has no place that is far from its top.
      if (!isNear() || (asked?.wasLeft && isAtEdge(scroller, 'y', 0))) memory.asked = undefined;
    },
    stop: combine(
      watchReader(viewOf(scroller), (input) => {
        if (takeoverBy(input, { alsoBy: ['press'] })) memory.calls = memory.unearned = 0;
      }),
      () => {
        memory.lookSoon = undefined;
        cancelFrame(look);
      },
    ),
  };
}
