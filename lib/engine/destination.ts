import type { Leg } from '../geometry/leg.js';

/** What the supervisor needs to know of where a scroll is going. */
export interface Destination {
  /** The element to watch, if it is rendered: the target, or the scroller of a position. */
  find(): Element | undefined;
  /** Nothing while the target is out of every scroller's reach, as under some scroll locks. */
  aim(element: Element, isFinal?: boolean): Leg[] | undefined;
  /** Given for a target alone: whether `leg` is where a jump to the URL's hash would put it. */
  isHashJump?(element: Element, leg: Leg, orOnTheWay: boolean): boolean;
  /** Names what was not found. */
  sought: unknown;
}
