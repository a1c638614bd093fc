import { parentOf } from '../dom/lineage.js';
import { isPage } from '../dom/tree.js';
import { align, type Alignment } from './align.js';
import {
  AXES,
  clamp,
  grow,
  lengthOf,
  perAxis,
  perSide,
  shift,
  type Axis,
  type Box,
  type Point,
  type Sides,
} from './axes.js';
import { coverOf } from './bars.js';
import { boxOf, flowBoxOf, rectOf } from './box.js';
import { chainOf } from './chain.js';
import { sidesOf, zoomOf } from './lengths.js';
import { offsetSidesOf } from './offset.js';
import { isThere, mainPlanOf, planFor, type ScrollPlan } from './plan.js';
import { fromPort, portOf, toPort, type Port } from './port.js';
import { backwardAxesOf, blockAxisOf, styleOf } from './style.js';
import { hasRange, positionOf } from './view.js';

/** What is to be shown, margins included, and the view to show it in; both in a scroller's own px. */
interface Frame {
  target: Box;
  view: Box;
}

interface Surroundings {
  scroller: Element;
  port: Port;
  /** The target's box once inner scrollers have moved. */
  bound: Box;
  /** How deep bars cover each edge. */
  cover: Box;
  /** What the target is in that sticks to this scroller. */
  sticky: Element | undefined;
}

/** Adjusts the frame for one scroller. */
export type Framing = (frame: Frame & Surroundings) => Frame;

/** Where a scroller is to stay whatever the alignment, if anywhere. `place` is the target's in it. */
export type KeptPosition = (scroller: Element, size: Point, place: Point) => Point | undefined;

/** Where a target is wanted. */
export interface Placement {
  block?: Alignment | undefined;
  inline?: Alignment | undefined;
  axis?: Axis | undefined;
  offset?: number | Sides | Element | undefined;
  /** The outermost scroller that may move. */
  limit?: Element | undefined;
  /** Lists the fixed and sticky elements that may cover a target, when they are to be kept clear of. */
  barsIn?: ((target: Element) => Element[]) | undefined;
  oneWay?: boolean | undefined;
  framing?: Framing | undefined;
  /** The part of the target that is to be shown, if not all of it. */
  partOf?: (() => Box) | undefined;
  keptPositionOf?: KeptPosition | undefined;
}

/** The part of a box that shows in a port; all of it if none does. */
function crop(box: Box, { size }: Port): Box {
  const visible = perSide((axis, end) => clamp(box[axis][end], 0, size[axis]));
  return AXES.every((axis) => lengthOf(visible[axis]) > 0) ? visible : box;
}

/** The position of each scroller that puts `target` in place, innermost first. */
export function aim(target: Element, placement: Placement, withOuterBars = false): ScrollPlan[] {
  const { block = 'start', inline = 'nearest', axis: only, offset = 0, barsIn } = placement;
  const style = styleOf(target);
  const blockAxis = blockAxisOf(style);
  const backward = backwardAxesOf(style);
  const room = offsetSidesOf(offset, only ?? blockAxis);
  const plans: ScrollPlan[] = [];
  // In viewport px, as it will be once the scrollers so far have moved.
  let box = placement.partOf?.() ?? boxOf(target);

  for (const { scroller, sticky, fixed } of chainOf(target, placement.limit)) {
    if (!fixed) {
      const port = portOf(scroller);
      const at = positionOf(scroller);
      const bound = toPort(box, port);
      const stuckAt = sticky && toPort(rectOf(sticky), port);
      const flowsAt = sticky && toPort(flowBoxOf(sticky), port);
      const unstick = perAxis((axis) =>
        stuckAt && flowsAt ? flowsAt[axis][0] - stuckAt[axis][0] : 0,
      );
      const inFlow = shift(bound, unstick);

      const cssMargin = sidesOf(style, 'scroll-margin', zoomOf(target, scroller));
      const margin = perSide((axis, end) => cssMargin[axis][end] + room[axis][end]);
      const ownZoom = zoomOf(scroller, scroller);
      const padding = sidesOf(styleOf(scroller), 'scroll-padding', ownZoom, port.size);
      const cover = barsIn
        ? coverOf(barsIn(target), target, inFlow, scroller, port, withOuterBars)
        : perSide(() => 0);
      const clear = perSide((axis, end) => {
        // The target's margin already keeps it that far from the edge.
        const bars = cover[axis][end] ? cover[axis][end] - margin[axis][end] : 0;
        const inset = Math.max(padding[axis][end], bars);
        return end ? port.size[axis] - inset : inset;
      });
      const frame = { target: grow(bound, margin), view: clear };
      const { target: wanted, view } =
        placement.framing?.({ ...frame, scroller, port, bound, cover, sticky }) ?? frame;

      const inView = perAxis(
        (axis) =>
          (only ?? axis) !== axis ||
          (wanted[axis][0] > view[axis][0] - 1 && wanted[axis][1] < view[axis][1] + 1),
      );
      const place = perAxis((axis) => inFlow[axis][0] + at[axis]);
      const kept = placement.keptPositionOf?.(scroller, port.size, place);
      const goal = perAxis((axis) => {
        if ((only ?? axis) !== axis) return NaN;
        if (kept) return kept[axis];
        const alignment = axis === blockAxis ? block : inline;
        // Scrolling does not move what is stuck: a sticky sidebar that shows the target is done.
        const isInPane = plans.some((plan) => hasRange(plan.range));
        if (sticky && inView[axis] && (alignment === 'nearest' || isInPane)) return at[axis];
        const span = shift(wanted, unstick)[axis];
        return at[axis] + align(span, view[axis], alignment, backward[axis], placement.oneWay);
      });
      const plan = { ...planFor(scroller, goal, at, place), inView: inView.x && inView.y };
      plans.push(plan);

      // As in Chromium, the next scroller out aligns what this one will show of the target.
      const travel = perAxis((axis) => at[axis] - plan.reach[axis] || 0);
      box = fromPort(crop(shift(inFlow, travel), port), port);
    }

    const frame = isPage(scroller) && parentOf(scroller);
    if (frame) {
      const { x, y } = sidesOf(styleOf(frame), 'padding');
      box = fromPort(shift(box, { x: x[0], y: y[0] }), portOf(frame));
    }
  }

  // An outer scroller clears its own bars by moving. When none will, the pane has to do it.
  const main = mainPlanOf(plans);
  const isLeftToPane =
    main && !isPage(main.scroller) && plans.slice(plans.indexOf(main) + 1).every(isThere);
  return barsIn && !withOuterBars && isLeftToPane ? aim(target, placement, true) : plans;
}
