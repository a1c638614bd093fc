import { lineageOf } from '../dom/lineage.js';
import { childrenOf, isPage } from '../dom/tree.js';
import { overrideStyle } from '../dom/overrideStyle.js';
import {
  clamp,
  crossOf,
  lengthOf,
  perSide,
  SIDES,
  union,
  type Axis,
  type Box,
  type End,
  type Span,
} from './axes.js';
import { flowBoxOf, rectOf } from './box.js';
import { chainOf } from './chain.js';
import { sidesOf, toPixels, zoomOf } from './lengths.js';
import { toPort, type Port } from './port.js';
import { styleOf } from './style.js';

/** A bar may float this many px from the edge, or from the bar before it. */
const MAX_FLOAT = 32;
/** Whatever takes more of a scroller than this is an overlay or a rail. */
const MAX_SHARE = 2 / 3;

export const isFixedOrSticky = (style: CSSStyleDeclaration): boolean =>
  /fixed|sticky/.test(style.position);

/** The box that a sticky element cannot leave. */
const stickyBoundsOf = (bar: Element): Element | undefined =>
  lineageOf(bar).find(
    (each) => each !== bar && !/contents|^inline$|table-.*(row|group)/.test(styleOf(each).display),
  );

/** What a bar covers. One with no height, so as to take no room, covers what hangs out of it. */
export function extentOf(bar: Element): Box {
  const rect = rectOf(bar);
  if (lengthOf(rect.y) || styleOf(bar).overflowY !== 'visible') return rect;
  const parts = childrenOf(bar)
    .filter((child) => isPainted(child) && !isFixedOrSticky(styleOf(child)))
    .map(extentOf)
    .filter((part) => lengthOf(part.y));
  return parts.length ? parts.reduce(union) : rect;
}

function isPainted(element: Element): boolean {
  const { visibility, zIndex } = styleOf(element);
  if (visibility === 'hidden' || +zIndex < 0) return false;
  return lineageOf(element).every((each) => styleOf(each).opacity !== '0');
}

/** A digest of what `bars` cover as they stand. */
export const barsDigestOf = (bars: Element[]): string =>
  JSON.stringify(bars.map((bar) => isPainted(bar) && extentOf(bar)));

/** Whether `bar` is the topmost thing at a point of its viewport. */
export function isOnTopAt(bar: Element, x: number, y: number): boolean {
  const restore =
    styleOf(bar).pointerEvents === 'none' && overrideStyle(bar, { pointerEvents: 'auto' });
  const topmost = (bar.ownerDocument as Partial<Document>).elementFromPoint?.(x, y);
  if (restore) restore();
  return lineageOf(topmost).some((hit) => hit === bar || hit.shadowRoot?.contains(bar));
}

/**
 * How deep bars will cover each edge of `scroller` once `target`, now at `box`, is scrolled there.
 * Bars that belong to an outer scroller count only `withOuter`.
 */
export function coverOf(
  bars: Element[],
  target: Element,
  box: Box,
  scroller: Element,
  port: Port,
  withOuter: boolean,
): Box {
  const { size } = port;
  const padding = sidesOf(styleOf(scroller), 'padding');
  const around = lineageOf(target);

  /** The near and far side of a bar, measured inward from one edge; nothing if it is not in the way. */
  function depthOf(bar: Element, axis: Axis, end: End): Span | undefined {
    const inward = (rect: Box): Span =>
      end ? [size[axis] - rect[axis][1], size[axis] - rect[axis][0]] : rect[axis];
    const extent = extentOf(bar);
    const rect = toPort(extent, port);
    const [near, far] = inward(rect);
    const cross = crossOf(axis);
    const middle =
      (clamp(box[cross][0], 0, size[cross]) + clamp(box[cross][1], 0, size[cross])) / 2;
    const isAcross = rect[cross][0] <= middle && middle <= rect[cross][1];
    if (!isAcross || far <= near || far - near > size[axis] * MAX_SHARE) return;

    const style = styleOf(bar);
    const [home] = chainOf(bar);
    if (bar.ownerDocument !== scroller.ownerDocument) return;
    if (!home || !isPainted(bar) || around.includes(bar)) return;

    if (home.scroller === scroller && home.sticky === bar) {
      const inset = style[SIDES[axis][end]];
      const bounds = stickyBoundsOf(bar) ?? scroller;
      const limit = bounds === scroller ? Infinity : inward(toPort(rectOf(bounds), port))[1];
      const [start] = inward(box);
      // It sticks over the target if it comes before it, and its bounds run on past it.
      if (inset === 'auto' || limit <= start + 1) return;
      if (near >= start && inward(toPort(flowBoxOf(bar), port))[0] >= start) return;
      const line = toPixels(inset, size[axis], zoomOf(bar, scroller));
      const overhang = near - inward(toPort(rectOf(bar), port))[0];
      const stuck = line + overhang + (isPage(scroller) ? 0 : padding[axis][end]);
      // Short of that line with room to spare, it has been slid out of the way.
      const shown = limit > stuck + far - near ? Math.min(near, stuck) : stuck;
      return [shown, shown + far - near];
    }

    if (axis === 'x') return;
    if (home.scroller === scroller) return home.fixed ? [near, far] : undefined;
    // An outer bar may lie behind the scroller, as a page's header lies behind a dialog.
    const [top, bottom] = extent.y;
    const isOver =
      withOuter &&
      lineageOf(scroller).includes(home.scroller) &&
      isOnTopAt(bar, port.origin.x + middle * port.scale.x, end ? top + 1 : bottom - 1);
    return isOver ? [near, far] : undefined;
  }

  return perSide((axis, end) =>
    bars
      .map((bar) => depthOf(bar, axis, end))
      .filter((depth) => !!depth)
      .sort((a, b) => a[0] - b[0])
      .reduce(
        (cover, [near, far]) =>
          near <= Math.max(cover, padding[axis][end]) + MAX_FLOAT ? Math.max(cover, far) : cover,
        0,
      ),
  );
}
