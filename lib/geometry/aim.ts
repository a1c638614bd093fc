import { align, type Alignment } from './align.js';
import {
  AXES,
  clamp,
  lengthOf,
  perAxis,
  perSide,
  type Axis,
  type Box,
  type Sides,
  type Span,
} from './axes.js';
import { coverOf } from './bars.js';
import { boxOf, flowBoxOf, rectOf } from './box.js';
import { chainOf } from './chain.js';
import { isThere, legTo, mainLegOf, type Leg } from './leg.js';
import { roomFor } from './offset.js';
import { fromPort, hasRange, portOf, positionOf, toPort, type Port } from './scroller.js';
import { backwardAxesOf, blockAxisOf, sidesOf, styleOf } from './style.js';
import { isPage, parentOf } from './tree.js';

/** What is to be shown, margins included, and the view to show it in; both in a scroller's own px. */
interface Frame {
  target: Box;
  view: Box;
}

/** Adjusts the frame for one scroller. `bound` is the target's box once inner scrollers have moved. */
export type Framing = (frame: Frame & { scroller: Element; port: Port; bound: Box }) => Frame;

/** Where a target is wanted. */
export interface Placement {
  block?: Alignment | undefined;
  inline?: Alignment | undefined;
  axis?: Axis | undefined;
  offset?: number | Sides | Element | undefined;
  /** The outermost scroller that may move. */
  limit?: Element | undefined;
  /** Lists the fixed and sticky elements of a document, when they are to be kept clear of. */
  barsIn?: ((document: Document) => Element[]) | undefined;
  oneWay?: boolean | undefined;
  framing?: Framing | undefined;
}

/** The position of each scroller that puts `target` in place, innermost first. */
export function aim(target: Element, placement: Placement, withOuterBars = false): Leg[] {
  const { block = 'start', inline = 'nearest', axis: only, offset = 0, barsIn } = placement;
  const style = styleOf(target);
  const blockAxis = blockAxisOf(style);
  const backward = backwardAxesOf(style);
  const room = roomFor(offset, only ?? blockAxis);
  const legs: Leg[] = [];
  let margin = sidesOf(style, 'scroll-margin');
  let box = boxOf(target);

  for (const { scroller, sticky, fixed } of chainOf(target, placement.limit)) {
    if (!fixed) {
      const port = portOf(scroller);
      const { size } = port;
      const at = positionOf(scroller);
      const scrollerStyle = styleOf(scroller);
      const padding = sidesOf(scrollerStyle, 'scroll-padding', size);

      const drawn = toPort(box, port);
      const stuck = sticky && [flowBoxOf(sticky), rectOf(sticky)].map((each) => toPort(each, port));
      const unstick = perAxis((axis) => (stuck ? stuck[0]![axis][0] - stuck[1]![axis][0] : 0));
      const inFlow = perSide((axis, end) => drawn[axis][end] + unstick[axis]);

      const cover =
        barsIn &&
        coverOf(barsIn(scroller.ownerDocument), target, inFlow, scroller, port, withOuterBars);
      const padded = perSide(
        (axis, end) => drawn[axis][end] + (margin[axis][end] + room[axis][end]) * (end ? 1 : -1),
      );
      const clear = perSide((axis, end) => {
        const bars = cover?.[axis][end] ? cover[axis][end] - margin[axis][end] : 0;
        const inset = Math.max(padding[axis][end], bars);
        return end ? size[axis] - inset : inset;
      });
      const frame = { scroller, port, bound: drawn, target: padded, view: clear };
      const { target: wanted, view } = placement.framing?.(frame) ?? frame;

      const inView = perAxis(
        (axis) =>
          (only ?? axis) !== axis ||
          (wanted[axis][0] > view[axis][0] - 1 && wanted[axis][1] < view[axis][1] + 1),
      );
      const goal = perAxis((axis) => {
        if ((only ?? axis) !== axis) return NaN;
        const alignment = axis === blockAxis ? block : inline;
        // Scrolling does not move what is stuck: a sticky sidebar that shows the target is done.
        if (sticky && inView[axis] && (alignment === 'nearest' || legs.some(canMove))) {
          return at[axis];
        }
        const [low, high] = wanted[axis];
        const span: Span = [low + unstick[axis], high + unstick[axis]];
        return at[axis] + align(span, view[axis], alignment, backward[axis], placement.oneWay);
      });
      const leg = legTo(
        scroller,
        goal,
        at,
        perAxis((axis) => inFlow[axis][0] + at[axis]),
      );
      leg.inView = inView.x && inView.y;
      legs.push(leg);

      // The next scroller out gets what will be visible of the target in this one.
      const moved = perSide((axis, end) => inFlow[axis][end] - (leg.reach[axis] - at[axis] || 0));
      const visible = perSide((axis, end) =>
        clamp(moved[axis][end], padding[axis][0], size[axis] - padding[axis][1]),
      );
      box = fromPort(AXES.every((axis) => lengthOf(visible[axis]) > 0) ? visible : moved, port);
      margin = sidesOf(scrollerStyle, 'scroll-margin');
    }

    const frame = isPage(scroller) && parentOf(scroller);
    if (frame) {
      const padding = sidesOf(styleOf(frame), 'padding');
      const inner = box;
      box = fromPort(
        perSide((axis, end) => inner[axis][end] + padding[axis][0]),
        portOf(frame),
      );
    }
  }

  // An outer scroller clears its own bars by moving. When none will, the pane has to do it.
  const main = mainLegOf(legs);
  const isLeftToPane =
    main && !isPage(main.scroller) && legs.slice(legs.indexOf(main) + 1).every(isThere);
  return barsIn && !withOuterBars && isLeftToPane ? aim(target, placement, true) : legs;
}

const canMove = (leg: Leg): boolean => hasRange(leg.range);
