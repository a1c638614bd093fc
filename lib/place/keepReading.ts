import { now } from '../dom/frames.js';
import { lineageOf } from '../dom/tree.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { gap, lengthOf } from '../geometry/axes.js';
import { depthIn, findTopRow, nextInFlow, spanIn } from '../geometry/rows.js';
import { styleOf } from '../geometry/style.js';
import { isAtEdge, positionOf, SLACK, viewSizeOf } from '../geometry/view.js';
import { REST_MS } from '../reader/activity.js';

/** Keeps the row that is being read in place while rows change above it. */
export interface ReadingKeeper {
  /** Makes up for any shift since the last call, and gives its size. */
  keep(): number;
  forget(): void;
}

/** The row at the top of the view and the one after it, innermost first. */
export function findAnchors(scroller: Element, parent: Element): Element[] {
  const isTall = (row: Element): boolean =>
    lengthOf(spanIn(scroller, row)) > viewSizeOf(scroller).y / 2;
  let row = findTopRow(scroller, parent);
  if (!row) return [];
  // A small first row may be a "load older" control, which stays on top of what is added.
  if (row === nextInFlow(parent.firstElementChild) && !isTall(row)) {
    row = nextInFlow(row.nextElementSibling) ?? row;
  }
  const next = nextInFlow(row.nextElementSibling);
  return [...(isTall(row) ? findAnchors(scroller, row) : []), row, ...(next ? [next] : [])];
}

/** Whether a script decides where this row is: by taking it out of the flow, or with a spacer. */
function isVirtual(row: Element, content: Element): boolean {
  const lineage = lineageOf(row);
  return lineage.slice(0, lineage.indexOf(content) + 1).some((each) => {
    const { style, firstElementChild: first } = each as HTMLElement;
    const isSpacer = !!first && !first.textContent && !!(first as HTMLElement).style?.height;
    return (
      styleOf(each).position === 'absolute' ||
      (each !== row &&
        (!!style?.paddingTop || !!style?.transform || (isSpacer && !!each.textContent)))
    );
  });
}

export function keepReading(scroller: Element, content: Element): ReadingKeeper {
  let anchors: [row: Element, depth: number][] = [];
  let top = NaN;
  let movedAt = -Infinity;

  return {
    keep() {
      const from = positionOf(scroller).y;
      if (from !== top) movedAt = now();
      const [row, depth = 0] = anchors.find(([each]) => each.isConnected) ?? [];
      const shift = row ? depthIn(scroller, row) - depth : 0;
      const isShifted = Math.abs(shift) >= 0.5;
      // Whoever has moved the rows may have moved the position to match, or be about to.
      const isTheirs =
        isShifted &&
        (gap(from - top, shift) < 1 ||
          (now() - movedAt < REST_MS && !!row && isVirtual(row, content)));
      const hasMoved = isShifted && !isTheirs && correctPosition(scroller, { y: from + shift });
      top = positionOf(scroller).y;
      // A write that has been dropped, as at the end of a bounce, is still owed.
      const isDropped =
        hasMoved &&
        top === from &&
        Math.abs(shift) > SLACK &&
        !isAtEdge(scroller, 'y', shift > 0 ? 1 : 0);
      if (isDropped) return 0;
      if (hasMoved) movedAt = now();
      // What a whole-pixel position could not take is carried over, so that it does not add up.
      const owed = hasMoved || !isShifted ? from + shift - top : 0;
      anchors = findAnchors(scroller, content).map((each) => [
        each,
        depthIn(scroller, each) - (Math.abs(owed) < 1 ? owed : 0),
      ]);
      return shift;
    },

    forget() {
      anchors = [];
    },
  };
}
