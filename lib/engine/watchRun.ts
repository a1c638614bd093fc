import { lineageOf } from '../geometry/tree.js';
import { listenToInput } from './input.js';
import { combine, listen, type Cleanup } from './listen.js';
import { observeMutations, observeSizes } from './observe.js';

export interface RunHandlers {
  /** Something may have changed the layout. */
  onChange(): void;
  /** The layout has changed, and has not been painted yet. */
  onResize(isFirst: boolean): void;
  /** A scroller may have come to a stop. */
  onStop(): void;
  onInput(event: Event): void;
  /** The window has lost focus, or the tab is hidden. */
  onLeave(): void;
}

export interface RunWatch {
  /** Watches around `element` from now on. Does nothing if that is so already. */
  update(element: Element | undefined, withStops: boolean): void;
  stop: Cleanup;
}

/** Every document and shadow root that `element` is in: events and observers stop at each. */
const rootsOf = (element: Element | undefined): Node[] => [
  ...new Set([document, ...lineageOf(element).map((each) => each.getRootNode())]),
];

/** The subscriptions of one scroll: to the layout around its target, and to the reader. */
export function watchRun(on: RunHandlers, blocksInput: boolean): RunWatch {
  let watched: Element | undefined;
  let unwatch: Cleanup | undefined;
  let unwatchStops: Cleanup | undefined;

  const watch = (roots: Node[]): Cleanup =>
    combine(
      observeMutations(roots, on.onChange),
      observeSizes(lineageOf(watched), on.onResize),
      listen(window, 'blur', on.onLeave, {}),
      listen(document, 'visibilitychange', on.onLeave),
      ...roots.flatMap((root) => [
        listen(root, 'load transitionend', on.onChange),
        listenToInput((root as Document).defaultView, on.onInput, !blocksInput),
      ]),
    );

  // A listener for every step would keep the main thread busy through a native scroll.
  const stopEvent = 'onscrollend' in window ? 'scrollend' : 'scroll';

  function stop(): void {
    unwatch?.();
    unwatchStops?.();
    unwatch = unwatchStops = undefined;
  }

  return {
    stop,
    update(element = watched, withStops) {
      if (element !== watched) stop();
      watched = element;
      unwatch ??= watch(rootsOf(element));
      if (!withStops) return;
      unwatchStops ??= combine(
        ...rootsOf(element).map((root) => listen(root, stopEvent, on.onStop)),
      );
    },
  };
}
