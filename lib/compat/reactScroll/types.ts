import type { CSSProperties } from 'react';

/** The options of a scroll, as react-scroll takes them. */
export interface ReactScrollOptions {
  /**
   * The id of the scroller.
   * @default the page
   */
  containerId?: string | undefined;
  /**
   * The scroller, if there is no `containerId`.
   * @default the page
   */
  container?: Node | null | undefined;
  /** @default false */
  horizontal?: boolean | undefined;
  /**
   * px added to the position: -80 leaves 80 px of room.
   * @default 0
   */
  offset?: number | undefined;
  /**
   * Animates, with the easing of this name if it is one.
   * @default false
   */
  smooth?: boolean | string | undefined;
  /**
   * ms, or a function of the signed distance.
   * @default 1000
   */
  duration?: number | string | ((distance: number) => number) | undefined;
  /**
   * ms to wait before an animation.
   * @default 0
   */
  delay?: number | undefined;
  /**
   * The reader's input does not stop an animation.
   * @default false
   */
  ignoreCancelEvents?: boolean | undefined;
  /** Has no effect: every scroll follows the layout. */
  isDynamic?: boolean | undefined;
  /** Has an effect on `animateTopScroll` alone, which without it scrolls by its distance. */
  absolute?: boolean | undefined;
}

/** react-scroll's types take anything for options, so an object with more in it is fine. */
export type LooseOptions = ReactScrollOptions | object | null | undefined;

/** The props that make a component a link. */
export interface ReactScrollLinkProps extends ReactScrollOptions {
  /** An `Element`'s name, an id, a `name` attribute or a class name. */
  to: string;
  /**
   * Marks the link while the position is within its target.
   * @default false
   */
  spy?: boolean | undefined;
  /** Has no effect: the spy costs too little to need it. */
  spyThrottle?: number | undefined;
  /** @default 'active' */
  activeClass?: string | undefined;
  activeStyle?: CSSProperties | undefined;
  /**
   * Keeps the address's hash in step, and scrolls when the hash names this target.
   * @default false
   */
  hashSpy?: boolean | undefined;
  /**
   * `hashSpy` adds history entries.
   * @default false
   */
  saveHashHistory?: boolean | undefined;
  onSetActive?(to: string, element: HTMLElement): void;
  onSetInactive?(to: string, element: HTMLElement): void;
}
