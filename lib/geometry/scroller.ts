import { isPage, lineageOf, viewOf } from '../dom/tree.js';
import {
  gap,
  lengthOf,
  perAxis,
  perSide,
  type Box,
  type End,
  type Point,
  type Span,
} from './axes.js';
import { rectOf } from './box.js';
import { backwardAxesOf, blockAxisOf, mirroredAxesOf, styleOf } from './style.js';

/** A scroller's window on its content. */
export interface Port {
  /** The top left corner, inside borders and scrollbars, in viewport coordinates. */
  origin: Point;
  /** In the scroller's own px. */
  size: Point;
  /** Viewport px for each of the scroller's own; negative where it is drawn mirrored. */
  scale: Point;
}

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

export function clientSizeOf(scroller: Element): Point {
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

export function portOf(scroller: Element): Port {
  const size = clientSizeOf(scroller);
  if (isPage(scroller)) return { origin: { x: 0, y: 0 }, size, scale: { x: 1, y: 1 } };

  const { offsetWidth, offsetHeight, clientLeft, clientTop } = scroller as HTMLElement;
  const laidOut = { x: offsetWidth, y: offsetHeight };
  const border = { x: clientLeft, y: clientTop };
  const rect = rectOf(scroller);
  const mirrors = lineageOf(scroller)
    .filter((each) => each.ownerDocument === scroller.ownerDocument)
    .map((each) => mirroredAxesOf(styleOf(each)));
  const scale = perAxis((axis) => {
    const drawn = lengthOf(rect[axis]);
    const sign = mirrors.reduce((sign, mirror) => (mirror[axis] ? -sign : sign), 1);
    // Layout sizes are rounded, so less than a pixel of difference is not a transform.
    const isScaled = drawn && laidOut[axis] && gap(drawn, laidOut[axis]) >= 1;
    return isScaled ? (sign * drawn) / laidOut[axis] : sign;
  });
  const origin = perAxis(
    (axis) => rect[axis][scale[axis] < 0 ? 1 : 0] + border[axis] * scale[axis],
  );
  return { origin, size, scale };
}

/** A box's edge, counted from the other end in a mirrored port. */
const edgeOf = (span: Span, end: End, scale: number): number => span[scale < 0 === !end ? 1 : 0];

export const toPort = (box: Box, { origin, scale }: Port): Box =>
  perSide((axis, end) => (edgeOf(box[axis], end, scale[axis]) - origin[axis]) / scale[axis]);

export const fromPort = (box: Box, { origin, scale }: Port): Box =>
  perSide((axis, end) => edgeOf(box[axis], end, scale[axis]) * scale[axis] + origin[axis]);
