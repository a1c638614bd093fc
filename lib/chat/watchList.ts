import { countFrames, now } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { lineageOf } from '../dom/lineage.js';
import { childrenOf, isElement, isPage } from '../dom/tree.js';
import { rangeOf, viewSizeOf } from '../geometry/view.js';
import { onViewResize } from '../geometry/visualViewport.js';
import { REST_MS } from '../reader/activity.js';
import { countElements } from './replacedRows.js';

/** The changes of a list's layout. */
export interface ListWatch {
  /** Rows have just been taken out, or the view has grown. That may have clamped the position or had a virtual list move it. */
  hasShrunk(): boolean;
  noteShrinking(): void;
  /** How many elements have been taken out, while it `hasShrunk`. */
  removedElements(): number;
  /** The mutations of the render that has just happened, if one has. */
  lastChanges(): MutationRecord[];
  /**
   * The px by which new rows hang out of the content, until they have been there for a moment. A
   * virtual list has yet to measure them, and a scroll onto them would make it drop them again.
   */
  unmeasuredHeight(): number;
  /** To be called after changing the layout, which a resize observer would report as a loop. */
  noteOwnChange(): void;
  stop: Cleanup;
}

interface ListHandlers {
  /** Before paint. */
  onResize(): void;
  onViewResize(): void;
  onMutation(hasNewElements: boolean): void;
}

export function watchList(scroller: Element, content: Element, on: ListHandlers): ListWatch {
  const frame = isPage(scroller) ? scroller.ownerDocument.body : scroller;
  const lineage = lineageOf(content);
  const wrappers = lineage.slice(1, lineage.indexOf(frame) + 1);
  /** A clamp is told of by a scroll event, which waits for a frame however slow the device is. */
  const untold = countFrames(0, scroller);
  const later = createTimer(on.onResize);
  let shrunk = { time: -Infinity, elements: 0 };
  let changed = { time: -Infinity, records: [] as MutationRecord[] };
  let height = viewSizeOf(scroller).y;
  let isInObserver = false;

  const isShrinkingRecent = (): boolean => untold.isCounting() || now() - shrunk.time < REST_MS;
  const hasShrunk = (): boolean => isShrinkingRecent() || height < viewSizeOf(scroller).y;

  function noteShrinking(elements = 0): void {
    shrunk = { time: now(), elements: elements + (untold.isCounting() ? shrunk.elements : 0) };
    untold.start(2);
  }

  function onResize(): void {
    if (height < viewSizeOf(scroller).y) noteShrinking();
    if (height !== viewSizeOf(scroller).y) on.onViewResize();
    height = viewSizeOf(scroller).y;
    on.onResize();
  }

  function onSizes(): void {
    isInObserver = true;
    onResize();
    isInObserver = false;
  }

  // What lies beside the list, such as a composer, adds to the range too. Padding changes one box
  // or the other, as `box-sizing` has it.
  const observe = (): Cleanup =>
    combine(
      observeSizes([frame, content, ...wrappers.flatMap(childrenOf)], onSizes, {
        box: 'border-box',
        isStreaming: true,
      }),
      observeSizes([frame], onSizes),
    );
  let unobserve = observe();

  function observeAgain(): void {
    unobserve();
    unobserve = observe();
  }

  const mutations = observeMutations([isPage(scroller) ? content : scroller], (records) => {
    if (!records.length) return;
    changed = { time: now(), records };
    const removed = records.flatMap((record) => [...record.removedNodes]);
    if (removed.length)
      noteShrinking(removed.reduce((sum, node) => sum + 1 + countElements(node), 0));
    const added = records.filter((record) => [...record.addedNodes].some(isElement));
    if (added.some(({ target }) => wrappers.includes(target as Element))) observeAgain();
    on.onMutation(added.length > 0 || removed.some(isElement));
  });

  return {
    hasShrunk,
    noteShrinking,
    removedElements: () => (isShrinkingRecent() ? shrunk.elements : 0),
    lastChanges() {
      mutations.flush();
      return now() - changed.time < REST_MS ? changed.records : [];
    },
    unmeasuredHeight() {
      const px = content !== scroller && hasShrunk() ? rangeOf(content).y : 0;
      if (px > 0) later.set(REST_MS);
      return px;
    },
    noteOwnChange: () => void (isInObserver && observeAgain()),
    stop: combine(
      () => unobserve(),
      mutations,
      later.clear,
      untold.stop,
      onViewResize(scroller, () => {
        // A pane may have grown and shrunk again since the last frame, which no size shows.
        if (!isPage(scroller)) noteShrinking();
        onResize();
      }),
    ),
  };
}
