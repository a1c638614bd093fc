import { countFrames, now } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { isPage } from '../dom/tree.js';
import { rangeOf, viewSizeOf } from '../geometry/view.js';
import { onViewResize } from '../geometry/visualViewport.js';
import { REST_MS } from '../reader/activity.js';

/** The changes of a list's layout. */
export interface ListWatch {
  /** Rows have just been taken out, or the view has grown. That may have clamped the position or had a virtual list move it. */
  hasShrunk(): boolean;
  noteShrinking(): void;
  /**
   * The px by which new rows hang out of the content, until they have been there for a moment. A
   * virtual list has yet to measure them, and a scroll onto them would make it drop them again.
   */
  unmeasured(): number;
  /** To be called after changing the layout, which a resize observer would report as a loop. */
  noteOwnChange(): void;
  stop: Cleanup;
}

interface ListHandlers {
  /** Before paint. */
  onResize(): void;
  onViewResize(): void;
  onMutation(): void;
}

export function watchList(scroller: Element, content: Element, on: ListHandlers): ListWatch {
  const frame = isPage(scroller) ? scroller.ownerDocument.body : scroller;
  let shrunkAt = -Infinity;
  let height = viewSizeOf(scroller).y;
  /** A clamp is told of by a scroll event, which waits for a frame however slow the device is. */
  const untold = countFrames(0, scroller);

  function noteShrinking(): void {
    shrunkAt = now();
    untold.start(2);
  }

  function onResize(): void {
    if (height < viewSizeOf(scroller).y) noteShrinking();
    if (height !== viewSizeOf(scroller).y) on.onViewResize();
    height = viewSizeOf(scroller).y;
    on.onResize();
  }

  // Padding changes one box or the other, as `box-sizing` has it.
  const observe = (): Cleanup =>
    combine(
      observeSizes([frame, content], onResize, { box: 'border-box', isStreaming: true }),
      observeSizes([frame], onResize),
    );
  let unobserve = observe();

  const hasShrunk = (): boolean =>
    untold.isCounting() || now() - shrunkAt < REST_MS || height < viewSizeOf(scroller).y;
  const later = createTimer(on.onResize);

  return {
    hasShrunk,
    unmeasured() {
      const px = content !== scroller && hasShrunk() ? rangeOf(content).y : 0;
      if (px > 0) later.set(REST_MS);
      return px;
    },
    noteShrinking,
    noteOwnChange() {
      unobserve();
      unobserve = observe();
    },
    stop: combine(
      () => unobserve(),
      later.clear,
      untold.stop,
      onViewResize(scroller, () => {
        // A pane may have grown and shrunk again since the last frame, which no size shows.
        if (!isPage(scroller)) noteShrinking();
        onResize();
      }),
      observeMutations([content], (records) => {
        if (records.some((record) => record.removedNodes.length)) noteShrinking();
        on.onMutation();
      }),
    ),
  };
}
