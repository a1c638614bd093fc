import { combine, type Cleanup } from '../dom/listen.js';
import { contains } from '../dom/tree.js';
import { setStyle } from '../dom/writes.js';
import { perAxis, SIDES, type Axis, type Box, type Point } from '../geometry/axes.js';
import { depthIn } from '../geometry/rows.js';
import { layoutSizeOf, positionOf, rangeOf, signsOf, viewSizeOf } from '../geometry/view.js';
import { coveredHeightOf } from '../geometry/visualViewport.js';

const KEYBOARD_MARGIN = 24;

/** The elements of an `AutoScrollContainer`. */
export interface Parts {
  /** The outer element, or the page around it. */
  scroller: HTMLElement;
  content: HTMLElement;
  /** The scroller is the page, which has other things in it. */
  isInPage: boolean;
  /** Makes the margin at the end of a line, where CSS margins would not add to the scroll range. */
  spacer: HTMLElement | null;
}

/** Capped at the window's size, or a scroller that its content can stretch would grow with its own margins. */
export function sizeOf(scroller: HTMLElement): Point {
  const page = layoutSizeOf(scroller.ownerDocument.documentElement);
  if (contains(scroller, scroller.ownerDocument.body)) return page;
  return { x: Math.min(scroller.offsetWidth, page.x), y: Math.min(scroller.offsetHeight, page.y) };
}

/** By element, how to take back the styles that make its margins. */
const undos = /* @__PURE__ */ new WeakMap<Element, Cleanup>();

function setLengths(element: Element, lengths: [property: string, px: number][]): void {
  const undoOld = undos.get(element);
  const written = lengths.map(([property, px]) => px > 0 && setStyle(element, property, `${px}px`));
  undos.set(element, combine(...written));
  undoOld?.();
}

/** Takes the margins off an element that outlasts its container. */
export const removeMargins = (content: Element): void => setLengths(content, []);

/** The end of an axis at which scrolling starts. */
const originOf = (scroller: Element, axis: Axis): 0 | 1 => (signsOf(scroller)[axis] < 0 ? 1 : 0);

/** Lays out margins given as fractions of the scroller, and returns them in px. */
export function applyMargins({ scroller, content, spacer }: Parts, fractions: Box): Box {
  const size = sizeOf(scroller);
  const margins = perAxis((axis) => fractions[axis].map((each) => each * size[axis])) as Box;
  // The last field has to be able to rise above a keyboard, however small the margin asked for.
  const covered = coveredHeightOf(scroller);
  if (covered > 1) margins.y[1] = Math.max(margins.y[1], covered + KEYBOARD_MARGIN);
  const origin = originOf(scroller, 'x');
  setLengths(content, [
    ['margin-top', margins.y[0]],
    ['margin-bottom', margins.y[1]],
    [`margin-${SIDES.x[origin]}`, margins.x[origin]],
  ]);
  if (spacer) {
    const width = Math.max(content.offsetWidth, viewSizeOf(content).x + rangeOf(content).x);
    // An offset adds to the range. A width would also widen a cell that fits its content.
    setLengths(spacer, [[SIDES.x[origin], margins.x[0] + width + margins.x[1] - 1]]);
  }
  return margins;
}

/**
 * The terms of `position = before + fraction * length - view * size`, for one axis. Where
 * positions run negative, as in RTL, it is mirrored by `sign`.
 */
function termsOf({ scroller, content, isInPage }: Parts, margins: Box, axis: Axis) {
  if (isInPage && axis === 'y') {
    return {
      before: depthIn(scroller, content),
      length: content.offsetHeight,
      size: sizeOf(scroller).y,
      sign: 1,
    };
  }
  const whole = rangeOf(scroller)[axis] + viewSizeOf(scroller)[axis];
  return {
    before: margins[axis][originOf(scroller, axis)],
    length: whole - margins[axis][0] - margins[axis][1],
    size: sizeOf(scroller)[axis],
    sign: signsOf(scroller)[axis],
  };
}

/** The position that puts the content at `fraction` at `view` in the scroller. */
export const positionFor = (parts: Parts, margins: Box, fraction: Point, view: Point): Point =>
  perAxis((axis) => {
    const { before, length, size, sign } = termsOf(parts, margins, axis);
    return (before + fraction[axis] * length - view[axis] * size) * sign;
  });

/** The fraction of the content that is now at `view` in the scroller. */
export const fractionAt = (parts: Parts, margins: Box, view: Point): Point =>
  perAxis((axis) => {
    const { before, length, size, sign } = termsOf(parts, margins, axis);
    return length > 0
      ? (positionOf(parts.scroller)[axis] * sign - before + view[axis] * size) / length
      : 0;
  });
