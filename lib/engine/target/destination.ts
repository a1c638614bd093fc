import type { ScrollPlan } from '../../geometry/plan.js';

/** What the supervisor needs to know of where a scroll is going. */
export interface Destination {
  /** It is an element, and not a position. */
  isTarget: boolean;
  /** It is a step on from another position. */
  isRelative?: boolean;
  /** The element to watch, if it is rendered: the target, or the scroller of a position. */
  find(): Element | undefined;
  /** Nothing while the target is out of every scroller's reach, as under some scroll locks. */
  aim(element: Element, isFinal?: boolean): ScrollPlan[] | undefined;
  /** Given for a target alone: whether `plan` is where a jump to the URL's hash would put it. */
  isHashJump?(hash: string, element: Element, plan: ScrollPlan, orOnTheWay: boolean): boolean;
  /** Given when bars are kept clear of: changes when they do, and costs far less than `aim`. */
  barsDigestOf?: ((element: Element) => string) | undefined;
  /** Given for a target that may be asked to take the focus. */
  focus?(element: Element): void;
  /** The id that the app can be asked to render. */
  id?: string | undefined;
  /** Names what was not found. */
  sought: unknown;
  /** Called when the scroll is over. */
  stop?(): void;
}
