import { lineageOf } from '../dom/lineage.js';
import { contains, idOf, isElement } from '../dom/tree.js';
import { scrollEndOf } from '../engine/run/claims.js';
import { findFragment } from '../engine/target/resolve.js';
import type { Point } from '../geometry/axes.js';
import { isRendered } from '../geometry/box.js';
import { chainOf, isScrollable } from '../geometry/chain.js';
import { contentOf, depthIn, findTopmost, isAnchored, spanIn } from '../geometry/rows.js';
import { positionOf, viewSizeOf } from '../geometry/view.js';

/** Where the reader was in one scroller. */
export interface ReadingPosition {
  x: number;
  y: number;
  /** The nearest element that can be found again, and how far below the top of the view it began. */
  id?: string;
  distance?: number;
}

/** How many elements are looked at, each way, for one with an id. */
const REACH = 300;
/** React makes these up, and the same one may name something else after a reload. */
const GENERATED = /[:«]r\w+[:»]|_r_\w+_/i;

function findAnchor(scroller: Element, topmost: Element, isTarget: boolean): Element | undefined {
  const root = contentOf(scroller);
  const isUsable = (element: Element): boolean => {
    const id = idOf(element);
    if (!id || GENERATED.test(id) || element === root) return false;
    if (findFragment(id, scroller) !== element || !isRendered(element)) return false;
    const home = chainOf(element).find(
      (each) => each.scroller === scroller || each.sticky || isScrollable(each.scroller),
    );
    return home?.scroller === scroller && !home.sticky && !home.fixed;
  };
  if (isTarget && isUsable(topmost)) return topmost;
  const nearest = (step: 'previousNode' | 'nextNode'): Element | undefined => {
    const walker = root.ownerDocument.createTreeWalker(root, window.NodeFilter.SHOW_ELEMENT);
    walker.currentNode = topmost;
    for (let left = REACH; left-- && walker[step]();) {
      if (isUsable(walker.currentNode as Element)) return walker.currentNode as Element;
    }
    return undefined;
  };
  const around = lineageOf(topmost).find((each) => contains(root, each) && isUsable(each));
  const height = viewSizeOf(scroller).y;
  // One that is on the screen is what is being read, and so beats a nearer one that is not.
  const cost = (element: Element): number => {
    const [top, bottom] = spanIn(scroller, element);
    return Math.abs(top) + (bottom > 0 && top < height ? 0 : height);
  };
  return [around, nearest('previousNode'), nearest('nextNode')]
    .filter(isElement)
    .sort((a, b) => cost(a) - cost(b))[0];
}

const anchors = new WeakMap<ReadingPosition, WeakRef<Element>>();

/** A reader who leaves during a glide was going to its target, and not to a place on the way. */
export function readPosition(scroller: Element): ReadingPosition {
  const underWay = scrollEndOf(scroller);
  const position = underWay?.at ?? positionOf(scroller);
  // The very start is itself the thing to return to.
  const anchor = position.y
    ? findAnchor(scroller, underWay?.element ?? findTopmost(scroller), !!underWay)
    : undefined;
  if (!anchor) return position;
  const read = { ...position, id: idOf(anchor), distance: depthIn(scroller, anchor) - position.y };
  anchors.set(read, new WeakRef(anchor));
  return read;
}

/** Whether the very element that was being read has been there ever since. */
export function hasStayed(position: ReadingPosition): boolean {
  const anchor = anchors.get(position)?.deref();
  return !!anchor?.isConnected && idOf(anchor) === position.id;
}

/** The same anchor, seen from where the scroller is now. It measures nothing. */
export function movedTo(last: ReadingPosition | undefined, { x, y }: Point): ReadingPosition {
  if (last?.id === undefined || !y) return { x, y };
  return { x, y, id: last.id, distance: (last.distance ?? 0) + last.y - y };
}

/**
 * Whether the content has been pushed down by less than a view, with no scroll. A menu that opens in the
 * flow does that where the browser has no anchoring, and the content comes back when it closes.
 */
export function wasPushed(scroller: Element, { id, y, distance = 0 }: ReadingPosition): boolean {
  const anchor =
    id && !isAnchored(scroller) && y === positionOf(scroller).y && findFragment(id, scroller);
  const shift = anchor ? spanIn(scroller, anchor)[0] - distance : 0;
  return shift > 0 && shift < viewSizeOf(scroller).y;
}
