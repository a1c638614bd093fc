import { listen, type Cleanup } from '../dom/listen.js';
import { isElement, viewOf } from '../dom/tree.js';
import { isAtEdge } from '../geometry/view.js';

/**
 * Tells of a turn of the wheel that is sure to take `scroller` up. A write that is already on its
 * way to the compositor can swallow that turn, so there may be no move to tell of it.
 */
export const onWheelUp = (scroller: Element, callback: () => void): Cleanup =>
  listen<WheelEvent>(
    viewOf(scroller),
    'wheel',
    (event) => {
      const isUpward = -event.deltaY > Math.abs(event.deltaX) && !event.ctrlKey;
      if (!isUpward || event.defaultPrevented) return;
      const turned = event
        .composedPath()
        .find((each) => isElement(each) && !isAtEdge(each, 'y', 0));
      if (turned === scroller) callback();
    },
    // Heard last, so that a wheel which the page takes for itself is known.
    { passive: true },
  );
