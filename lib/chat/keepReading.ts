import { lineageOf } from '../dom/lineage.js';
import { builtIn } from '../dom/builtIn.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { gap, lengthOf } from '../geometry/axes.js';
import { isRendered } from '../geometry/box.js';
import { depthIn, findTopRow, nextInFlow, spanIn } from '../geometry/rows.js';
import { styleOf } from '../geometry/style.js';
import { isAtEdge, positionOf, SLACK, viewSizeOf } from '../geometry/view.js';

/** Keeps the row that is being read in place while rows change above it. */
export interface ReadingKeeper {
  /** The position that has the line being read where it was, unless that line has gone. */
  locate(): number | undefined;
  /** Whether the line being read is still there, and has moved down since `keep` was last called. */
  wasPushedDown(): boolean;
  /** Makes up for any shift since the last call, and gives its size. `from` is where the reader has put the list. */
  keep(from: number, isMoving: boolean): number;
  forget(): void;
}

/** The row at the top of the view and the one after it, innermost first. */
export function findAnchors(
  scroller: Element,
  content: Element,
  parent: Element = content,
): Element[] {
  const isTall = (row: Element): boolean =>
    lengthOf(spanIn(scroller, row)) > viewSizeOf(scroller).y / 2;
  let row = findTopRow(scroller, parent);
  if (!row) return [];
  // A small first row may be a "load older" control, which stays on top of what is added.
  const isAtStart = (first: Element): boolean =>
    depthIn(scroller, first) - (content === scroller ? 0 : depthIn(scroller, content)) <
    viewSizeOf(scroller).y / 2;
  if (row === nextInFlow(parent.firstElementChild) && !isTall(row) && isAtStart(row)) {
    row = nextInFlow(row.nextElementSibling) ?? row;
  }
  const next = nextInFlow(row.nextElementSibling);
  return [
    ...(isTall(row) ? findAnchors(scroller, content, row) : []),
    row,
    ...(next ? [next] : []),
  ];
}

/** Whether a script decides where this row is: by taking it out of the flow, or with a spacer. */
export function isVirtual(row: Element, content: Element, scroller: Element): boolean {
  // A list's own padding, or a gap at its top, is far shorter than the rows that a spacer stands for.
  const isSpacer = (length = ''): boolean => parseFloat(length) > viewSizeOf(scroller).y / 2;
  const lineage = lineageOf(row);
  return lineage.slice(0, lineage.indexOf(content) + 1).some((each) => {
    const style = builtIn(each as HTMLElement, 'style');
    const first = each.firstElementChild as HTMLElement | null;
    const hasSpacer =
      isSpacer(style?.paddingTop) ||
      (isSpacer(first?.style?.height) && !first?.textContent && !!each.textContent);
    return (
      styleOf(each).position === 'absolute' ||
      (each !== row && (hasSpacer || /translate\w*\(.*[1-9]/.test(style?.transform ?? '')))
    );
  });
}

interface Anchor {
  row: Element;
  depth: number;
  height: number;
}

/**
 * How far the content that was at position `top` has moved with `anchor`. When its text has wrapped
 * anew, an edge that is near keeps its place, and else the same share of the row stays above the view.
 */
function shiftOf(
  scroller: Element,
  { row, depth, height }: Anchor,
  top: number,
  hasWrapped: boolean,
): number {
  const shift = depthIn(scroller, row) - depth;
  const [above, below] = [top - depth, depth + height - top];
  if (!hasWrapped || above <= 0 || below <= 0) return shift;
  const growth = lengthOf(spanIn(scroller, row)) - height;
  const near = Math.min(viewSizeOf(scroller).y / 4, (height + growth) / 2);
  if (Math.min(above, below) > near) return shift + (growth * above) / height;
  return above < below ? shift : shift + growth;
}

export function keepReading(scroller: Element, content: Element): ReadingKeeper {
  let anchors: Anchor[] = [];
  /** That of the first anchor. A row whose key is its index keeps its element in another thread. */
  let text: string | null | undefined;
  let top = NaN;
  let width = NaN;
  const hasWrapped = (): boolean => width !== viewSizeOf(content).x;

  return {
    locate() {
      const [anchor] = anchors;
      if (!anchor || !isRendered(anchor.row)) return undefined;
      const position = top + shiftOf(scroller, anchor, top, hasWrapped());
      const bottom = spanIn(scroller, anchor.row)[1] + positionOf(scroller).y;
      return bottom > position || anchor.depth + anchor.height <= top ? position : undefined;
    },

    wasPushedDown() {
      const [anchor] = anchors;
      if (!anchor || anchor.row.textContent !== text || !isRendered(anchor.row)) return false;
      return depthIn(scroller, anchor.row) > anchor.depth + SLACK;
    },

    keep(from, isMoving) {
      const at = positionOf(scroller).y;
      const anchor = anchors.find(({ row }) => isRendered(row));
      const shift = anchor ? shiftOf(scroller, anchor, top, hasWrapped()) : 0;
      const isShifted = Math.abs(shift) >= 0.5;
      // Whoever has moved the rows may have moved the position to match, or be about to.
      const isMadeUpFor =
        isShifted &&
        (gap(from - top, shift) < 1 ||
          (isMoving && !!anchor && isVirtual(anchor.row, content, scroller)));
      const isStill =
        !isShifted &&
        at === top &&
        !hasWrapped() &&
        !!anchor &&
        anchor === anchors[0] &&
        lengthOf(spanIn(scroller, anchor.row)) === anchor.height;
      const isDue = (isShifted || from !== at) && !isMadeUpFor;
      const hasMoved = isDue && correctPosition(scroller, { y: from + shift });
      top = positionOf(scroller).y;
      // A write that has been dropped, as at the end of a bounce, is still owed.
      const isDropped =
        hasMoved &&
        top === at &&
        gap(from + shift, at) > SLACK &&
        !isAtEdge(scroller, 'y', from + shift > at ? 1 : 0);
      if (isDropped) return 0;
      // What a whole-pixel position could not take is carried over, so that it does not add up.
      const owed = hasMoved || !isShifted ? from + shift - top : 0;
      width = viewSizeOf(content).x;
      // Finding them anew costs a read for each hidden row on the way.
      const rows = isStill
        ? anchors.map(({ row }) => row).filter(isRendered)
        : findAnchors(scroller, content);
      anchors = rows.map((row) => {
        const span = spanIn(scroller, row);
        const depth = span[0] + top - (Math.abs(owed) < 1 ? owed : 0);
        return { row, depth, height: lengthOf(span) };
      });
      text = anchors[0]?.row.textContent;
      return shift;
    },

    forget() {
      anchors = [];
    },
  };
}
