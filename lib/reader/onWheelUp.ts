import { listen, type Cleanup } from '../dom/listen.js';
import { isElement, isPage, viewOf } from '../dom/tree.js';
import { isOpenOn } from '../geometry/chain.js';
import { styleOf } from '../geometry/style.js';
import { isAtEdge } from '../geometry/view.js';

const takesWheel = (box: Element): boolean =>
  !isAtEdge(box, 'y', 0) || (isOpenOn(box, 'y') && styleOf(box).overscrollBehaviorY !== 'auto');

const isLocked = (scroller: Element): boolean =>
  [scroller, ...(isPage(scroller) ? [scroller.ownerDocument.body] : [])].some((each) =>
    /hidden|clip/.test(styleOf(each).overflowY),
  );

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
      const turned = event.composedPath().filter(isElement).find(takesWheel);
      if (turned === scroller && !isAtEdge(scroller, 'y', 0) && !isLocked(scroller)) callback();
    },
    // Heard last, so that a wheel which the page takes for itself is known.
    { passive: true },
  );
