import type { ScrollOptions } from '../engine/options/types.js';

/** What the kit needs from a router. Paths are the router's own: without `basePath`. */
export interface ScrollRouter {
  /** Names the page that is rendered. It must change in the same commit as the page does. */
  route: string;
  /** Goes to another page. The kit does the scrolling, so the router need not. */
  navigate(path: string, options: { replace: boolean }): void;
  /**
   * Puts `hash` (`#id`, or empty) in the address of this page, without scrolling.
   * @default `pushState` or `replaceState`, with a copy of `history.state`
   */
  setHash?: ((hash: string, options: { replace: boolean }) => void) | undefined;
  /**
   * What the router puts before every path, such as `/docs`.
   * @default ''
   */
  basePath?: string | undefined;
}

/** The options of a link. */
export interface LinkOptions extends ScrollOptions {
  /**
   * What to do with the address. `'push'` adds no entry for the hash that is already there.
   * @default 'push'
   */
  history?: 'push' | 'replace' | 'none' | undefined;
}
