import { aim } from '../geometry/aim.js';
import { createBarFinder } from '../geometry/findBars.js';
import { planOn } from '../geometry/plan.js';
import { depthIn } from '../geometry/rows.js';
import { styleOf } from '../geometry/style.js';
import { rangeOf, viewSizeOf } from '../geometry/view.js';

/** The room at the end of a list that lets one message reach the top of the view. */
export interface TurnRoom {
  /** Makes the room just enough for `message`, or none. Tells whether it has changed. */
  fit(message: Element | undefined): boolean;
  /** The position at which `message` is at the top, clear of any bar. */
  positionFor(message: Element): number;
  isOpen(): boolean;
  /** The view has changed, and its bars may have. */
  remeasure(): void;
}

/** A range is reported in whole px, and under a fractional zoom may be one more than can be travelled. */
const rangeFor = (position: number): number =>
  position < 0.5 ? 0 : Math.round(position) + (Number.isInteger(devicePixelRatio) ? 0 : 1);

/** The room is the content's bottom margin, so that it adds no element and stretches no row. */
export function createTurnRoom(scroller: Element, content: Element): TurnRoom {
  const { style } = content as HTMLElement;
  let room = 0;
  let own = { declared: '', px: 0 };
  let inset: { message: Element; px: number } | undefined;

  function setRoom(px: number): void {
    if (!room)
      own = { declared: style.marginBottom, px: parseFloat(styleOf(content).marginBottom) || 0 };
    room = Math.max(0, px);
    style.marginBottom = room ? `${own.px + room}px` : own.declared;
  }

  function positionFor(message: Element): number {
    const depth = depthIn(scroller, message);
    if (inset?.message !== message) {
      const bars = createBarFinder();
      const plans = aim(message, { axis: 'y', limit: scroller, barsIn: bars.find });
      bars.stop();
      inset = { message, px: depth - (planOn(plans, scroller)?.goal.y ?? depth) };
    }
    return depth - inset.px;
  }

  return {
    positionFor,
    isOpen: () => room > 0,
    remeasure() {
      inset = undefined;
    },
    fit(message) {
      const before = room;
      const wanted = message && content !== scroller ? rangeFor(positionFor(message)) : 0;
      const lack = (): number => wanted - rangeOf(scroller).y;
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
