import { isPage, viewOf } from '../dom/tree.js';
import { AXES, clamp, gap, perAxis, type Axis, type End, type Point, type Span } from './axes.js';
import { backwardAxesOf, blockAxisOf, styleOf } from './style.js';

/** Past the end of any scroller, yet within the lengths that every engine can hold. */
export const BEYOND_END = 1e7;
/** Rounded sizes and a zoomed position can leave this many px that cannot be scrolled. */
export const SLACK = 2;

/** In quirks mode it is `body` that reports the viewport's sizes. */
const gaugeOf = (scroller: Element): Element =>
  (isPage(scroller) && scroller.ownerDocument.scrollingElement) || scroller;

/** The style that sets a scroller's direction: the viewport takes `body`'s. */
const flowStyleOf = (scroller: Element): CSSStyleDeclaration =>
  styleOf((isPage(scroller) && scroller.ownerDocument.body) || scroller);

/** What takes a scroller's `scroll()` calls and fires its events. */
export const handleOf = (scroller: Element): Element | Window =>
  isPage(scroller) ? viewOf(scroller) : scroller;

/** The position as the browser reports it. Safari's lies beyond the range while it bounces. */
function reportedPositionOf(scroller: Element): Point {
  if (!isPage(scroller)) return { x: scroller.scrollLeft, y: scroller.scrollTop };
  const view = viewOf(scroller);
  return { x: view.scrollX, y: view.scrollY };
}

/** The size that a scroller's content is laid out for. A phone's toolbar does not change it. */
export function layoutSizeOf(scroller: Element): Point {
  const gauge = gaugeOf(scroller);
  return { x: gauge.clientWidth, y: gauge.clientHeight };
}

/** Whether the page itself, and not a scrollbar, is at the bottom of a window of this height. */
function showsDownTo(page: Element, height: number): boolean {
  // Firefox takes a hit on a scrollbar for one on the page, but it knows its own range.
  const { scrollMaxY } = viewOf(page) as { scrollMaxY?: number };
  if (scrollMaxY !== undefined) return gaugeOf(page).scrollHeight - scrollMaxY > height - SLACK;
  const { ownerDocument } = page as { ownerDocument: Partial<Document> };
  return !!ownerDocument.elementFromPoint?.(layoutSizeOf(page).x / 2, height - 1);
}

let lastProbe: [sizes: string, isContent: boolean] | undefined;

/**
 * The size of what a scroller shows. A window may be taller than its layout: by a scrollbar, which
 * shows nothing, or on a phone by a toolbar that has slid away or a page that is too wide.
 */
export function viewSizeOf(scroller: Element): Point {
  const size = layoutSizeOf(scroller);
  if (!isPage(scroller) || !size.y) return size;
  const { innerWidth: x, innerHeight: y } = viewOf(scroller);
  if (y <= size.y + 1) return size;
  const sizes = [x, y, size.x, size.y].join();
  if (lastProbe?.[0] !== sizes) lastProbe = [sizes, showsDownTo(scroller, y)];
  return lastProbe[1] ? { x, y } : size;
}

function computedRangeOf(scroller: Element): Point {
  const gauge = gaugeOf(scroller);
  const { x, y } = viewSizeOf(scroller);
  return { x: Math.max(0, gauge.scrollWidth - x), y: Math.max(0, gauge.scrollHeight - y) };
}

/** How far short of the sizes' bottom the browser has refused to go on, in a view of which height. */
const refusals = new WeakMap<Element, [short: number, height: number]>();

/** How far a scroller can travel. */
export function rangeOf(scroller: Element): Point {
  const range = computedRangeOf(scroller);
  const [short, height] = refusals.get(scroller) ?? [];
  if (!short) return range;
  const end = range.y - short;
  const holds = height === viewSizeOf(scroller).y && reportedPositionOf(scroller).y <= end + SLACK;
  if (holds) range.y = end;
  else refusals.delete(scroller);
  return range;
}

/** How far a scroller is from the bottom that its sizes give, if they may be out by that much. */
export function shortfallOf(scroller: Element): number {
  const { y } = reportedPositionOf(scroller);
  const short = computedRangeOf(scroller).y - y;
  return y > 0 && short > SLACK && short < viewSizeOf(scroller).y / 4 ? short : 0;
}

/** A scroller has been sent to its bottom. Wherever it has stopped is that, whatever the sizes say. */
export const noteBottom = (scroller: Element): void =>
  void refusals.set(scroller, [shortfallOf(scroller), viewSizeOf(scroller).y]);

export const hasRange = (range: Point): boolean => range.x > 0 || range.y > 0;

const knownSigns = new WeakMap<Element, Point>();

/** -1 on an axis whose positions run from 0 into the negative (RTL, `column-reverse`), else 1. */
export function signsOf(scroller: Element): Point {
  const style = flowStyleOf(scroller);
  const backward = backwardAxesOf(style);
  const isFlex = !isPage(scroller) && /flex/.test(style.display);
  const signs = perAxis((axis) => {
    const flipped =
      isFlex &&
      /reverse/.test(
        (axis === blockAxisOf(style)) === /column/.test(style.flexDirection)
          ? style.flexDirection
          : style.flexWrap,
      );
    return backward[axis] === flipped ? 1 : -1;
  });
  knownSigns.set(scroller, signs);
  return signs;
}

/** The least and the greatest position on an axis. It reads a style only if `at` is a surprise. */
export function boundsOf(scroller: Element, axis: Axis, at = 0): Span {
  const known = knownSigns.get(scroller)?.[axis];
  const sign = known && known * at >= 0 ? known : signsOf(scroller)[axis];
  const range = rangeOf(scroller)[axis];
  return sign < 0 ? [0 - range, 0] : [0, range];
}

/** A reported position, brought into `bounds` if it is truly beyond them. */
function within(scroller: Element, axis: Axis, at: number, bounds: Span): number {
  const inRange = clamp(at, ...bounds);
  // The range is rounded, so a true position may lie a little beyond it. jsdom has no sizes.
  return gap(at, inRange) > (inRange && SLACK) && layoutSizeOf(scroller)[axis] ? inRange : at;
}

/** The position, within the range. */
export function positionOf(scroller: Element): Point {
  const reported = reportedPositionOf(scroller);
  return perAxis((axis) => {
    const at = reported[axis];
    return at && within(scroller, axis, at, boundsOf(scroller, axis, at));
  });
}

/** Only the far end is the difference of two rounded sizes. */
const touches = (at: number, edge: number): boolean => gap(at, edge) <= (edge ? SLACK : 0.5);

/** Whether a scroller is as far as it goes toward the top or left (0), or the bottom or right (1). */
export function isAtEdge(scroller: Element, axis: Axis, end: End): boolean {
  const at = positionOf(scroller)[axis];
  return touches(at, boundsOf(scroller, axis, at)[end]);
}

/** Where a scroller is between its top and its bottom. */
export interface VerticalPlace {
  at: number;
  range: number;
  /** The position at the bottom. */
  end: number;
  isAtEnd: boolean;
  /** It is being pulled past its top or bottom, and takes no writes meanwhile. */
  isOverscrolled: boolean;
}

/** Reads each size once, for what is done in every frame of a stream. */
export function verticalPlaceOf(scroller: Element): VerticalPlace {
  const reported = reportedPositionOf(scroller).y;
  const [start, end] = boundsOf(scroller, 'y', reported);
  const at = within(scroller, 'y', reported, [start, end]);
  const isOverscrolled = gap(reported, at) > SLACK;
  return { at, range: end - start, end, isAtEnd: touches(at, end), isOverscrolled };
}

/** Where a scroller is on both axes, with its sizes. */
export interface Place extends Pick<VerticalPlace, 'isOverscrolled'> {
  at: Point;
  range: Point;
  height: number;
}

export function placeOf(scroller: Element): Place {
  const [reported, range] = [reportedPositionOf(scroller), rangeOf(scroller)];
  // Within the range there is nothing to clamp, which spares reading the sizes again.
  const isPlain = AXES.every((axis) => reported[axis] >= 0 && reported[axis] <= range[axis]);
  const at = isPlain ? reported : positionOf(scroller);
  return {
    at,
    range,
    height: viewSizeOf(scroller).y,
    isOverscrolled: gap(reported.y, at.y) > SLACK,
  };
}

export const isAtBottom = (scroller: Element): boolean => verticalPlaceOf(scroller).isAtEnd;

/** The position at which a scroller is as far down as it goes: 0 if it runs from the bottom up. */
export const bottomOf = (scroller: Element): number => boundsOf(scroller, 'y')[1];

/** Whether a scroller has left its start. In a tree that is being hydrated, the reader has moved it. */
export function hasLeftStart(scroller: Element): boolean {
  const { x, y } = positionOf(scroller);
  return !!(x || y);
}
