import { listen, type Cleanup } from '../dom/listen.js';
import { share, type Subscribe } from '../dom/share.js';
import { handleOf } from '../geometry/view.js';

/** Subscribes to a scroller's scroll events. All subscribers share one listener. */
export const onScroll: Subscribe<Element, void> = /* @__PURE__ */ share((scroller, emit) =>
  listen(handleOf(scroller), 'scroll', () => emit(), { passive: true }),
);

/** Tells of each scroller in `root` that moves. */
export const onAnyScroll = (root: EventTarget, callback: (scroller: Element) => void): Cleanup =>
  listen(root, 'scroll', ({ target }) =>
    callback((target as Partial<Document>).documentElement ?? (target as Element)),
  );

/** Tells when a scroller in `root` has stopped, or in an engine with no `scrollend` may have. */
export function onScrollStop(root: EventTarget, callback: (isSure: boolean) => void): Cleanup {
  // A listener for every step would keep the main thread busy through a native scroll.
  const isSure = 'onscrollend' in window;
  return listen(root, isSure ? 'scrollend' : 'scroll', () => callback(isSure));
}
