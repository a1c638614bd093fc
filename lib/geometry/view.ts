import { isPage, viewOf } from '../dom/tree.js';
import { perAxis, type Point } from './axes.js';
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

export function positionOf(scroller: Element): Point {
  if (!isPage(scroller)) return { x: scroller.scrollLeft, y: scroller.scrollTop };
  const view = viewOf(scroller);
  return { x: view.scrollX, y: view.scrollY };
}

export function viewSizeOf(scroller: Element): Point {
  const gauge = gaugeOf(scroller);
  return { x: gauge.clientWidth, y: gauge.clientHeight };
}

/** How far a scroller can travel. */
export function rangeOf(scroller: Element): Point {
  const gauge = gaugeOf(scroller);
  return { x: gauge.scrollWidth - gauge.clientWidth, y: gauge.scrollHeight - gauge.clientHeight };
}

export const hasRange = (range: Point): boolean => range.x > 0 || range.y > 0;

/** -1 on an axis whose positions run from 0 into the negative (RTL, `column-reverse`), else 1. */
export function signsOf(scroller: Element): Point {
  const style = flowStyleOf(scroller);
  const backward = backwardAxesOf(style);
  const isFlex = !isPage(scroller) && /flex/.test(style.display);
  return perAxis((axis) => {
    const flipped =
      isFlex &&
      /reverse/.test(
        (axis === blockAxisOf(style)) === /column/.test(style.flexDirection)
          ? style.flexDirection
          : style.flexWrap,
      );
    return backward[axis] === flipped ? 1 : -1;
  });
}

/** Whether a scroller is as far down as it goes. */
export const isAtBottom = (scroller: Element): boolean =>
  positionOf(scroller).y >= rangeOf(scroller).y - SLACK;
