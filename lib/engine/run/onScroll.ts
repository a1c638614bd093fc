import { listen, type Cleanup } from '../../dom/listen.js';
import { handleOf } from '../../geometry/scroller.js';

const watched = new WeakMap<Element, { callbacks: Set<() => void>; unlisten: Cleanup }>();

/** Subscribes to a scroller's scroll events. All subscribers share one listener. */
export function onScroll(scroller: Element, callback: () => void): Cleanup {
  const callbacks = watched.get(scroller)?.callbacks ?? new Set();
  if (!callbacks.size) {
    const notify = (): void => [...callbacks].forEach((each) => each());
    watched.set(scroller, {
      callbacks,
      unlisten: listen(handleOf(scroller), 'scroll', notify, { passive: true }),
    });
  }
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) watched.get(scroller)?.unlisten();
  };
}
