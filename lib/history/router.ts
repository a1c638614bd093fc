import type { Cleanup } from '../dom/listen.js';
import type { ScrollOptions } from '../engine/options/types.js';

/** What the kit needs from a router. Paths are the router's own: without `basePath`. */
export interface ScrollRouter {
  /** Names the page that is rendered. It must change in the same commit as the page does. */
  route: string;
  /** Goes to another page. The kit does the scrolling, so the router need not. */
  navigate(path: string, options: { replace: boolean }): void;
  /**
   * Puts `hash` (`#id`, or empty) in the address of this page, without scrolling. `passive`
   * comes from a spy, whose write must not disturb a navigation that is under way.
   * @default `pushState` or `replaceState`, with a copy of `history.state`
   */
  setHash?: ((hash: string, options: { replace: boolean; passive?: boolean }) => void) | undefined;
  /**
   * What the router puts before every path, such as `/docs`; or `#` if it keeps its path in the hash.
   * @default ''
   */
  basePath?: string | undefined;
  /**
   * Anything that changes with each navigation that commits, even to a hash alone. With it, a link
   * to this page waits until the router has taken its hash, so one that is blocked does not scroll.
   * @default none
   */
  key?: unknown;
  /**
   * Whether the rendered page was reached by a redirect, if the router knows.
   * @default none: a page that is reached with no click on the way is taken for one
   */
  redirected?: boolean | undefined;
}

/**
 * What a navigation asks of the position on its new page.
 * - `keep`: that it stays, as under a modal route.
 * - `unknown`: the router does not say, but scrolls by itself if the page is to start at its top.
 */
export type Scrolling = 'reset' | 'keep' | 'unknown';

/** What a router's wiring needs of the code that a lazy provider fetches. */
export interface HistoryTools {
  muteJumpTo(hash: string): Cleanup;
  writeHashQuietly(hash: string): Cleanup;
}

/** What the providers of the router entries know besides. */
export interface WiredRouter extends ScrollRouter {
  scrolling?: (() => Scrolling) | undefined;
  /** The href that the window would show for the rendered page. */
  href?: string | undefined;
  /** The provider's effects fill it in. */
  toolsRef?: { current: HistoryTools | undefined };
}

/** The options of a link. */
export interface LinkOptions extends ScrollOptions {
  /**
   * What to do with the address. `'push'` adds no entry for the hash that is already there.
   * @default 'push'
   */
  history?: 'push' | 'replace' | 'none' | undefined;
}
