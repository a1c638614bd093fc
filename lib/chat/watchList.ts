import { now } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { lineageOf } from '../dom/lineage.js';
import { childrenOf, isElement, isPage } from '../dom/tree.js';
import { rangeOf, viewSizeOf } from '../geometry/view.js';
import { onViewResize } from '../geometry/visualViewport.js';
import { REST_MS } from '../reader/activity.js';

/** The changes of a list's layout. */
export interface ListWatch {
  /** Has `onResize` called in a moment. */
  checkLater(): void;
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
  const later = createTimer(on.onResize);
  let changed = { time: -Infinity, records: [] as MutationRecord[] };
  let swappedAt = -Infinity;
  let height = viewSizeOf(scroller).y;
  let isInObserver = false;

  const isRecent = (time: number): boolean => now() - time < REST_MS;

  function onResize(): void {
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
    if (removed.length) swappedAt = changed.time;
    const added = records.filter((record) => [...record.addedNodes].some(isElement));
    if (added.some(({ target }) => wrappers.includes(target as Element))) observeAgain();
    on.onMutation(added.length > 0 || removed.some(isElement));
  });

  return {
    checkLater: () => later.set(REST_MS),
    lastChanges() {
      mutations.flush();
      return isRecent(changed.time) ? changed.records : [];
    },
    unmeasuredHeight() {
      const px = content !== scroller && isRecent(swappedAt) ? rangeOf(content).y : 0;
      if (px > 0) later.set(REST_MS);
      return px;
    },
    noteOwnChange: () => void (isInObserver && observeAgain()),
    stop: combine(() => unobserve(), mutations, later.clear, onViewResize(scroller, onResize)),
  };
}
