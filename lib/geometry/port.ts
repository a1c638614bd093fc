import { lineageOf } from '../dom/lineage.js';
import { isPage } from '../dom/tree.js';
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
import { mirroredAxesOf, styleOf } from './style.js';
import { hasRange, rangeOf, viewSizeOf } from './view.js';

/** A scroller's window on its content. */
export interface Port {
  /** The top left corner, inside borders and scrollbars, in viewport coordinates. */
  origin: Point;
  /** In the scroller's own px. */
  size: Point;
  /** Viewport px for each of the scroller's own; negative where it is drawn mirrored. */
  scale: Point;
}

export function portOf(scroller: Element): Port {
  const size = viewSizeOf(scroller);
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

/** Whether a point of the viewport that has hit `element` is outside its port, and so on a scrollbar. */
export function isOnScrollbar(element: Element, point: Point): boolean {
  // Firefox gives an inline element a scroll size, but no client size.
  if (!element.clientHeight || !hasRange(rangeOf(element))) return false;
  const port = portOf(element);
  const { x, y } = toPort(
    perSide((axis) => point[axis]),
    port,
  );
  return x[0] < 0 || x[0] >= port.size.x || y[0] >= port.size.y;
}
