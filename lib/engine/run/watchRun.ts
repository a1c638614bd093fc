import { combine, listen, type Cleanup } from '../../dom/listen.js';
import { observeMutations, observeSizes } from '../../dom/observe.js';
import { lineageOf, rootsOf } from '../../dom/lineage.js';
import { onFocusIn, onInput, onPreventableInput, type Input } from '../../reader/input.js';
import { onScrollStop } from '../../reader/onScroll.js';
import type { Scroll } from './phase.js';

export interface RunHandlers {
  /** Something may have changed the layout. */
  onChange(): void;
  /** The layout has changed, and has not been painted yet. */
  onResize(isFirst: boolean): void;
  /** A scroller has come to a stop, or in an engine with no `scrollend` may have. */
  onStop?(isSure: boolean): void;
  /** The reader has done something since asking for the scroll. */
  onInput(input: Input): void;
  /** A closing overlay has moved the focus, and perhaps the page with it. */
  onFocusReturn?(): void;
  /** The window has lost focus, or the tab is hidden. */
  onLeave?(): void;
  /** The browser must not scroll before `onInput` has been called, which may prevent its event. */
  hearsFirst?: boolean;
}

export interface RunWatch {
  /** Watches around `element` from now on. Does nothing if that is so already. */
  around(element: Element | undefined, withStops?: boolean): void;
  stop: Cleanup;
}

/** The subscriptions of one phase: to the layout around the target, and to the reader. */
export function watchRun(
  { cause, tolerance, focusReturn, options }: Scroll,
  on: RunHandlers,
): RunWatch {
  let watched: Element | undefined;
  let unwatch: Cleanup | undefined;

  function onReader(input: Input): void {
    if (input.event !== cause) on.onInput(input);
    // The key that asked for this scroll may be about to scroll the page too.
    else if (input.scrolls) tolerance.begin();
  }

  function onFocus(focused: Element): void {
    if (!watched || !focusReturn.isTo(focused, watched)) return;
    tolerance.begin();
    on.onFocusReturn?.();
  }

  const onLeave = (): void => on.onLeave?.();

  const watch = (roots: Node[], withStops?: boolean): Cleanup =>
    combine(
      observeMutations(roots, on.onChange),
      observeSizes(lineageOf(watched), on.onResize),
      listen(window, 'blur', onLeave, {}),
      listen(document, 'visibilitychange', onLeave),
      ...roots.map((root) => {
        const view = (root as Partial<Document>).defaultView;
        return combine(
          listen(root, 'load transitionend', on.onChange),
          onFocusIn(root, onFocus),
          // On the window, since a smooth-scroll library may keep the event from going further.
          withStops && onScrollStop(view ?? root, (isSure) => on.onStop?.(isSure)),
          view && (on.hearsFirst ? onPreventableInput : onInput)(view, onReader),
        );
      }),
    );

  return {
    around(element = watched, withStops) {
      if (unwatch && element === watched) return;
      unwatch?.();
      watched = element;
      unwatch = watch(rootsOf(element ?? options.source), withStops);
    },
    stop: () => unwatch?.(),
  };
}
