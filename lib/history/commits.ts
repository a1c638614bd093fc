import { forAllCopies } from '../dom/forAllCopies.js';
import type { ScrollRouter } from './router.js';

/**
 * What a navigation asks of the position on its new page.
 * - `keep`: that it stays, as under a modal route.
 * - `unknown`: the router does not say, but scrolls by itself if the page is to start at its top.
 */
export type Scrolling = 'reset' | 'keep' | 'unknown';

/** What the providers of the router entries know besides. */
export interface WiredRouter extends ScrollRouter {
  scrolling?: (() => Scrolling) | undefined;
  /** The href that the window would show for the rendered page. */
  href?: string | undefined;
}

/** A page that a router has just rendered. */
export interface Commit {
  address: URL;
  router?: ScrollRouter | undefined;
  isTraversal?: boolean;
  redirected?: boolean | undefined;
  scrolling?: Scrolling | undefined;
}

/** Those who want to know when a wired router has rendered a navigation. */
export const commitWatchers: Set<(commit: Commit) => void> = /* @__PURE__ */ forAllCopies(
  'commits',
  new Set(),
);
