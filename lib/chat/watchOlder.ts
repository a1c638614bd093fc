import { cancelFrame, requestFrame } from '../dom/frames.js';
import { reportUncaught } from '../dom/report.js';
import { boundsOf, positionOf, rangeOf, viewSizeOf } from '../geometry/view.js';
import { findAnchors } from '../place/keepReading.js';

export interface OlderWatch {
  /** To be called whenever the list has moved or changed. */
  check(): void;
  stop(): void;
}

/** What was at the top when history was last asked for. */
interface Asked {
  row: Element | undefined;
  id: string | undefined;
  /** How many rows were above it. */
  above: number;
  text: string | null;
  hasFailed?: boolean;
}

/** Asks for older rows when the reader is near the top, and again only when something has come of it. */
export function watchOlder(
  scroller: Element,
  content: Element,
  loadOlder: () => (() => unknown) | undefined,
  keepPlace: () => void,
): OlderWatch {
  let asked: Asked | undefined;
  let isPending = false;
  let isWatching = false;

  /** A spinner is no row: only elements of the same kind as `row` count. */
  const countAbove = (row: Element | undefined): number =>
    row
      ? [...content.getElementsByTagName(row.localName)]
          .filter((each) => !each.id === !row.id)
          .indexOf(row)
      : 0;

  function isWorthAsking(): boolean {
    if (!asked) return true;
    const { row, id, above, text, hasFailed } = asked;
    if (row?.isConnected && row.id === id) return !hasFailed && countAbove(row) > above;
    // The rows have been replaced, or there were none. A message about a failure is no reason to try again.
    return content.textContent !== text && (!hasFailed || !!id || rangeOf(scroller).y > 0);
  }

  const isNear = (): boolean =>
    positionOf(scroller).y - boundsOf(scroller, 'y')[0] <= viewSizeOf(scroller).y;

  function look(): void {
    const load = loadOlder();
    if (!load || !viewSizeOf(scroller).y || isPending) return;
    if (!isNear()) asked = undefined;
    if (!isNear() || !isWorthAsking()) return;
    // Rows that have come since the last frame have yet to move the position.
    keepPlace();
    if (!isNear()) return;

    const [row] = findAnchors(scroller, content);
    const own: Asked = (asked = {
      row,
      id: row?.id,
      above: countAbove(row),
      text: content.textContent,
    });
    isPending = true;
    void new Promise((resolve) => resolve(load()))
      .catch((error: unknown) => {
        own.hasFailed = true;
        reportUncaught(error);
      })
      .then(() => {
        isPending = false;
        // By then the app has rendered what it has loaded, or taken its spinner away.
        if (isWatching) requestFrame(look, scroller);
      });
  }

  return {
    check() {
      isWatching = true;
      if (loadOlder()) requestFrame(look, scroller);
    },
    stop() {
      isWatching = false;
      cancelFrame(look);
    },
  };
}
