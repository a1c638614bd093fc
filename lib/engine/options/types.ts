import type { Framing } from '../../geometry/aim.js';
import type { Alignment } from '../../geometry/align.js';
import type { Axis, Box, Sides } from '../../geometry/axes.js';
import type { ScrollPlan } from '../../geometry/plan.js';
import type { EasingFunction, EasingName } from './easings.js';

/** How a scroll ended. */
export type ScrollResult =
  'arrived' | 'interrupted' | 'superseded' | 'cancelled' | 'not-found' | 'blocked';

/** A React ref object, or anything of its shape. */
export interface ElementRef {
  readonly current: Element | null | undefined;
}

/** What to scroll to. A string is read as a URL fragment: an id, an `<a name>`, or `top`. */
export type ScrollTarget =
  | string
  | Element
  | ElementRef
  | { selector: string }
  | (() => Element | null | undefined)
  | null
  | undefined;

/** Room to leave between the aligned edge and the target. */
export type ScrollOffset = number | 'auto' | Sides | Element | ElementRef | (() => number | Sides);

/** A scroller, a ref to one, its id, or a keyword. */
export type ScrollContainer = Element | ElementRef | Window | 'all' | 'nearest' | (string & {});

/** A position in px, or a function such as `relative(n)` that gives one for a scroller. */
export type ScrollCoordinate = number | ((scroller: Element | Window, vertical: boolean) => number);

/** Where to scroll to. An axis left out stays where it is. */
export interface ScrollPosition {
  /** The horizontal position. @default stays */
  x?: ScrollCoordinate | undefined;
  /** The vertical position. @default stays */
  y?: ScrollCoordinate | undefined;
}

/** The options of every scroll. One that is `undefined` takes its default. */
export interface ScrollOptions {
  /**
   * Alignment on the block axis, which is vertical in horizontal writing.
   * @default 'start'
   */
  block?: Alignment | undefined;
  /**
   * Alignment on the inline axis.
   * @default 'nearest'
   */
  inline?: Alignment | undefined;
  /**
   * Moves this axis only.
   * @default both
   */
  axis?: Axis | undefined;
  /**
   * Room between the aligned edge and the target: px, sides, a bar's element or ref, a function
   * read live, or `'auto'` to keep clear of fixed and sticky bars.
   * @default 0
   */
  offset?: ScrollOffset | undefined;
  /**
   * The outermost scroller that may move: an element, a ref, `window`, an id or `'nearest'`.
   * @default 'all'
   */
  container?: ScrollContainer | null | undefined;
  /**
   * Stays put when the target is already fully in view.
   * @default false
   */
  ifNeeded?: boolean | undefined;
  /**
   * `false` jumps, whatever the page's CSS says.
   * @default true
   */
  smooth?: boolean | undefined;
  /**
   * Length of the animation in ms; 0 jumps. Without this, `pace` or `easing`, the browser animates.
   * @default none
   */
  duration?: number | undefined;
  /**
   * ms for each 1000 px, when there is no `duration`.
   * @default 500
   */
  pace?: number | undefined;
  /**
   * The shortest animation that `pace` may give, in ms.
   * @default 250
   */
  minDuration?: number | undefined;
  /**
   * The longest animation that `pace` may give, in ms.
   * @default 3000
   */
  maxDuration?: number | undefined;
  /**
   * A function from 0..1 to 0..1, or the name of one of `easings`.
   * @default 'easeInOutQuad'
   */
  easing?: EasingName | EasingFunction | undefined;
  /**
   * What wheel, touch, scrolling keys and the scrollbar do on the way.
   * @default 'stop'
   */
  interrupt?: 'stop' | 'ignore' | 'block' | undefined;
  /**
   * Moves focus to the target on arrival.
   * @default false (true for links)
   */
  focus?: boolean | undefined;
  /**
   * ms to wait for a target that is not rendered yet.
   * @default 0 (5000 for links)
   */
  waitFor?: number | undefined;
  /**
   * ms to hold the target in place after arrival. A correction restarts it, up to five times over.
   * @default 1000
   */
  settle?: number | undefined;
  /**
   * Aborting it ends the scroll as `'cancelled'`.
   * @default none
   */
  signal?: AbortSignal | undefined;
  /**
   * Called once the target is found, before anything moves.
   * @default none
   */
  onStart?: (() => void) | undefined;
  /**
   * Called exactly once, whatever the result.
   * @default none
   */
  onEnd?: ((result: ScrollResult) => void) | undefined;
  /**
   * In development, logs the phases, the room left and for which bars, and why it ended.
   * @default false
   */
  debug?: boolean | undefined;
}

/** What the kit's own components may ask of the engine besides. */
export interface RunOptions extends ScrollOptions {
  /** A correction that nobody asked for: it leaves alone a scroller that is on its way elsewhere. */
  background?: boolean | undefined;
  /** Cancels as `signal` does. It belongs to the component, and `signal` to its user. */
  owner?: AbortSignal | undefined;
  /** It is a component's own upkeep: it waits for no menu to close. */
  isUpkeep?: boolean | undefined;
  /** For this many frames, other code's scrolls are undone and do not interrupt. */
  tolerantFrames?: number | undefined;
  /** Never moves the page. */
  panesOnly?: boolean | undefined;
  /** `start` only scrolls back, and `end` only forward. */
  oneWay?: boolean | undefined;
  framing?: Framing | undefined;
  /** The part of the target that is to be shown, if not all of it. */
  partOf?: (() => Box) | undefined;
  /** Keeps clear of bars whatever the `offset`. */
  clearsBars?: boolean | undefined;
  /** The link or button that asked. Its own document or shadow root is searched first. */
  source?: Element | null | undefined;
  /** Called with each element that the target turns out to be, before it is measured. */
  onFound?: ((element: Element) => void) | undefined;
  /** The id to ask revealers for, if the target is not itself an id. */
  revealId?: string | undefined;
  /** Called, perhaps more than once, when the app has said that it is bringing the target. */
  onRevealing?: (() => void) | undefined;
  /** Gives the duration, once it is known how far each scroller has to go. */
  durationFor?: ((plans: ScrollPlan[]) => number) | undefined;
  /** What had the focus before the app's own handler of the click ran. */
  focusedAtStart?: Element | null | undefined;
  /** What the export that asked calls `offset`, for a warning's advice. */
  offsetOption?: 'verticalPadding' | 'verticalOffset' | undefined;
  /** A missing target is no cause for a warning. */
  isOptional?: boolean | undefined;
}
