import { lineageOf } from '../geometry/tree.js';
import { listenToInput } from './input.js';
import { combine, listen, type Cleanup } from './listen.js';
import { observeMutations, observeSizes } from './observe.js';

export interface RunWatchers {
  onMutation(): void;
  onResize(): void;
  onScroll(): void;
  onInput(event: Event): void;
  /** The window has lost focus, or the tab is hidden. */
  onLeave(): void;
}

/** Subscribes to all that can happen around `element`, in every tree and frame that it is in. */
export function watchRun(
  element: Element | undefined,
  on: RunWatchers,
  blocksInput: boolean,
): Cleanup {
  const lineage = lineageOf(element);
  const roots = new Set([document, ...lineage.map((each) => each.getRootNode())]);
  return combine(
    observeMutations(roots, on.onMutation),
    observeSizes(lineage, on.onResize),
    listen(window, 'blur', on.onLeave, {}),
    listen(document, 'visibilitychange', on.onLeave),
    ...[...roots].flatMap((root) => {
      const view = (root as Document).defaultView;
      return [
        listen(root, 'scroll', on.onScroll),
        ...(view ? [listenToInput(view, on.onInput, !blocksInput)] : []),
      ];
    }),
  );
}
