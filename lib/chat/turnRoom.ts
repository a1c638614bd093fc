import { correctPosition } from '../engine/run/correctPosition.js';
import { aim, type Framing } from '../geometry/aim.js';
import { clamp, gap, lengthOf } from '../geometry/axes.js';
import { createBarFinder } from '../geometry/findBars.js';
import { planOn } from '../geometry/plan.js';
import { depthIn } from '../geometry/rows.js';
import { styleOf } from '../geometry/style.js';
import { boundsOf, positionOf, rangeOf, viewSizeOf } from '../geometry/view.js';

/** The room at the end of a list that lets one message reach the top of the view. */
export interface TurnRoom {
  /** Makes the room just enough for `message`, or none. Tells whether it has changed. */
  fit(message: Element | undefined): boolean;
  /** Puts `message` at the top, clear of any bar. */
  pin(message: Element): void;
  isOpen(): boolean;
  /** The view has changed, and its bars may have. */
  remeasure(): void;
}

/** The least of a reply that is to be in view below its question, in px. */
const FIRST_LINES = 40;

/** A question that would leave its reply no room shows its end, down to the middle of the view. */
export const turnFraming: Framing = ({ target, view }) => {
  const [top, bottom] = target.y;
  const room = lengthOf(view.y);
  const isTall = bottom - top > room - FIRST_LINES;
  return { view, target: isTall ? { ...target, y: [bottom - room / 2, bottom] } : target };
};

/** A range is reported in whole px, and under a fractional zoom may be one more than can be travelled. */
const rangeFor = (position: number): number =>
  position < 0.5 ? 0 : Math.round(position) + (Number.isInteger(devicePixelRatio) ? 0 : 1);

/** The room is the content's bottom margin, so that it adds no element and stretches no row. */
export function createTurnRoom(scroller: Element, content: Element): TurnRoom {
  const { style } = content as HTMLElement;
  let room = 0;
  let own = { declared: '', px: 0 };
  let inset: { message: Element; height: number; px: number } | undefined;

  function setRoom(px: number): void {
    if (!room)
      own = { declared: style.marginBottom, px: parseFloat(styleOf(content).marginBottom) || 0 };
    room = Math.max(0, px);
    style.marginBottom = room ? `${own.px + room}px` : own.declared;
  }

  function positionFor(message: Element): number {
    const depth = depthIn(scroller, message);
    const height = viewSizeOf(message).y;
    if (inset?.message !== message || inset.height !== height) {
      const bars = createBarFinder();
      const plans = aim(message, {
        axis: 'y',
        limit: scroller,
        barsIn: bars.find,
        framing: turnFraming,
      });
      bars.stop();
      inset = { message, height, px: depth - (planOn(plans, scroller)?.goal.y ?? depth) };
    }
    return depth - inset.px;
  }

  return {
    pin(message) {
      const y = clamp(positionFor(message), ...boundsOf(scroller, 'y'));
      if (gap(positionOf(scroller).y, y) >= 1) correctPosition(scroller, { y });
    },
    isOpen: () => room > 0,
    remeasure() {
      inset = undefined;
    },
    fit(message) {
      const before = room;
      const needed = (): number =>
        message && content !== scroller
          ? rangeFor(positionFor(message) - boundsOf(scroller, 'y')[0])
          : 0;
      const wanted = needed();
      const lack = (): number => needed() - rangeOf(scroller).y;
      if (wanted <= 0) {
        if (room) setRoom(0);
      } else {
        // A list that is shorter than its view does not tell by how much, until it overflows.
        if (!rangeOf(scroller).y) setRoom(room + wanted + viewSizeOf(scroller).y);
        // The second go makes up for a margin that has collapsed into the last row's.
        for (let tries = 2; tries-- && (lack() > 0 || (room && lack() < -1));)
          setRoom(room + lack());
      }
      return room !== before;
    },
  };
}
