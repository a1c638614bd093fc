import { isShallowEqual } from '../dom/isShallowEqual.js';
import type { Cleanup } from '../dom/listen.js';
import { isPage } from '../dom/tree.js';
import { setStyle } from '../dom/writes.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { aim, type Framing } from '../geometry/aim.js';
import { clamp, gap, lengthOf } from '../geometry/axes.js';
import { rectOf } from '../geometry/box.js';
import { createBarFinder } from '../geometry/findBars.js';
import { zoomOf } from '../geometry/lengths.js';
import { TALL } from '../geometry/page.js';
import { planOn } from '../geometry/plan.js';
import { depthIn } from '../geometry/rows.js';
import { styleOf } from '../geometry/style.js';
import { boundsOf, positionOf, rangeOf, SLACK, viewSizeOf } from '../geometry/view.js';
import type { Exchange } from './chatState.js';
import { findSpacerStyles, type SpacerStyle } from './spacerStyles.js';

/** The spacer at the end of a list that lets one message reach the top of the view. */
export interface TurnSpacer {
  /** Makes the spacer just enough for `message`, or none, and measures the exchange. */
  fit(message: Element | undefined): Exchange | undefined;
  /** In px. */
  size(): number;
  /** The view has changed, and its bars may have. */
  remeasure(): void;
  /** Elements have come or gone, and a composer may have. */
  findStyleAgain(): void;
  remove(): void;
}

/** The least of a reply that is to be in view below its question, in px. */
const FIRST_LINES = 40;

/** A question that would leave its reply no space shows its end, down to the middle of the view. */
export const turnFraming: Framing = ({ target, view }) => {
  const [top, bottom] = target.y;
  const height = lengthOf(view.y);
  const isTall = bottom - top > height - FIRST_LINES;
  return { view, target: isTall ? { ...target, y: [bottom - height / 2, bottom] } : target };
};

/** A range is reported in whole px, and under a fractional zoom may be one more than can be travelled. */
const rangeFor = (position: number): number =>
  position < 0.5 ? 0 : Math.round(position) + (Number.isInteger(window.devicePixelRatio) ? 0 : 1);

/** Scrollbars that come, and margins that collapse, make the first measure wrong. */
const TRIES = 3;

/** The position that puts `message` at the top, clear of any bar. */
export function aimAt(scroller: Element, message: Element): number | undefined {
  const bars = createBarFinder();
  const plans = aim(message, {
    axis: 'y',
    limit: scroller,
    barsIn: bars.find,
    framing: turnFraming,
  });
  bars.stop();
  return planOn(plans, scroller)?.goal.y;
}

export function createTurnSpacer(scroller: Element, content: Element): TurnSpacer {
  /** `own` is the value that the app gives that style. */
  let spacer: { style: SpacerStyle; own: number; px: number; undo?: Cleanup } | undefined;
  let styles: SpacerStyle[] | undefined;
  /** What was wanted when no style would give it. It is not tried again until that changes. */
  let refused: string | undefined;
  /** The last message, and its `depth` for as long as it is `drawn` the same. */
  let known:
    { message: Element; height: number; inset: number; drawn: number; depth: number } | undefined;

  function locate(message: Element): Record<'depth' | 'top' | 'edge' | 'bottom', number> {
    const [edge, bottom] = rectOf(message).y;
    const origin = isPage(scroller) ? 0 : rectOf(scroller).y[0];
    const drawn = edge - origin + positionOf(scroller).y;
    const height = bottom - edge;
    if (known?.message !== message || gap(known.height, height) > 0.5) {
      const depth = depthIn(scroller, message);
      known = { message, height, drawn, depth, inset: depth - (aimAt(scroller, message) ?? depth) };
      styles = undefined;
    } else if (!height || gap(known.drawn, drawn) > 0.1) {
      known = { ...known, drawn, depth: depthIn(scroller, message) };
    }
    return { depth: known.depth, top: known.depth - known.inset, edge, bottom };
  }

  function remove(): void {
    spacer?.undo?.();
    spacer = undefined;
  }

  /** Changes what `style` measures by `change` px. At its own size or less, the spacer is gone. */
  function resize(style: SpacerStyle, change: number): void {
    const [element, property] = style;
    const measured = parseFloat(styleOf(element).getPropertyValue(property)) || 0;
    const undo = spacer?.undo;
    // The app may have written a value of its own since.
    const own = spacer && gap(spacer.own + spacer.px, measured) < 1 ? spacer.own : measured;
    const total = measured + change / zoomOf(element, scroller);
    if (total <= own) return remove();
    spacer = {
      style,
      own,
      px: total - own,
      undo: setStyle(element, property, `${total}px`, 'important'),
    };
    undo?.();
  }

  /** Tells whether the scroller then has the range that `missing` asks for. */
  function fill(style: SpacerStyle, missing: () => number): boolean {
    if (spacer && !isShallowEqual(spacer.style, style)) remove();
    // A list that is shorter than its view does not tell by how much, until it overflows.
    if (!rangeOf(scroller).y) resize(style, TALL);
    // A box with no bound on its height grows with the spacer, and still cannot scroll.
    if (!rangeOf(scroller).y) return false;
    for (let tries = TRIES; tries--;) {
      const change = missing();
      if (change <= 0 && (!spacer || change >= -1)) break;
      resize(style, change);
    }
    return missing() <= SLACK;
  }

  function makeSpacer(message: Element): void {
    const wanted = (): number => rangeFor(locate(message).top - boundsOf(scroller, 'y')[0]);
    const missing = (): number => wanted() - rangeOf(scroller).y;
    const needed = wanted();
    const change = needed - rangeOf(scroller).y;
    if (!needed || content === scroller) return remove();
    if (change <= 0 && (!spacer || (styles && change >= -1))) return;
    const request = [needed, change, viewSizeOf(scroller).y].join();
    if (request === refused) return;

    const at = positionOf(scroller).y;
    styles ??= findSpacerStyles(content, message);
    const index = styles.findIndex((style) => fill(style, missing));
    refused = index < 0 ? request : undefined;
    if (index < 0) remove();
    else styles = styles.slice(index);
    // A try that was too small has pulled the position up.
    if (positionOf(scroller).y < at) correctPosition(scroller, { y: at });
  }

  return {
    remove,
    size: () => spacer?.px ?? 0,
    remeasure: () => void (known = undefined),
    findStyleAgain: () => void (styles = undefined),
    fit(message) {
      if (!message) return void remove();
      makeSpacer(message);
      const { depth, top, edge, bottom } = locate(message);
      const { x, y } = rectOf(content === scroller ? message : content);
      const inside = spacer && spacer.style[1] !== 'margin-bottom' ? spacer.px : 0;
      return {
        top: clamp(top, ...boundsOf(scroller, 'y')),
        depth,
        width: lengthOf(x),
        height: y[1] - edge - inside,
        replyHeight: y[1] - bottom - inside,
        question: message.textContent,
        hasSpacer: !!spacer,
      };
    },
  };
}
