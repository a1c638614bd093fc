import { lineageOf } from '../geometry/tree.js';
import { listenToInput } from './input.js';
import { combine, listen, type Cleanup } from './listen.js';
import { observeMutations, observeSizes } from './observe.js';

export interface RunWatchers {
  /** Something may have changed the layout. */
  onChange(): void;
  /** The layout has changed, and has not been painted yet. */
  onResize(isFirst: boolean): void;
  onInput(event: Event): void;
  /** The window has lost focus, or the tab is hidden. */
  onLeave(): void;
}

/** Every document and shadow root that `element` is in: events and observers stop at each. */
const rootsOf = (element: Element | undefined): Node[] => [
  ...new Set([document, ...lineageOf(element).map((each) => each.getRootNode())]),
];

/** Subscribes to the layout around `element`, and to the reader. */
export function watchRun(
  element: Element | undefined,
  on: RunWatchers,
  blocksInput: boolean,
): Cleanup {
  const roots = rootsOf(element);
  return combine(
    observeMutations(roots, on.onChange),
    observeSizes(lineageOf(element), on.onResize),
    listen(window, 'blur', on.onLeave, {}),
    listen(document, 'visibilitychange', on.onLeave),
    ...roots.flatMap((root) => [
      listen(root, 'load transitionend', on.onChange),
      listenToInput((root as Document).defaultView, on.onInput, !blocksInput),
    ]),
  );
}

/**
 * Calls back when a scroller around `element` may have come to a stop. A listener for every step
 * would keep the main thread busy through a native scroll, so that is only the fall-back.
 */
export const watchStops = (element: Element | undefined, onStop: () => void): Cleanup =>
  combine(
    ...rootsOf(element).map((root) =>
      listen(root, 'onscrollend' in window ? 'scrollend' : 'scroll', onStop),
    ),
  );
