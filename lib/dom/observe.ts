import { cancelFrame, requestFrame } from './frames.js';
import type { Cleanup } from './listen.js';
import { viewOf } from './tree.js';

/** Calling it stops the watch. `flush` reports now what would be reported after this task. */
export type MutationWatch = Cleanup & { flush(): void };

export function observeMutations(
  roots: Iterable<Node>,
  onChange: (records: MutationRecord[]) => void,
): MutationWatch {
  const observer = new MutationObserver(onChange);
  for (const root of roots) {
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
  return Object.assign(() => observer.disconnect(), {
    flush: () => onChange(observer.takeRecords()),
  });
}

interface SizeOptions extends ResizeObserverOptions {
  /** They are resized in frame after frame, where observing them anew each time costs too much. */
  isStreaming?: boolean;
}

/**
 * Calls back before paint: first in the next frame, then whenever one of `elements` is resized.
 *
 * Within one frame the browser tells only of ever deeper elements. If one further out is resized
 * again, or is newly observed, it raises a "ResizeObserver loop" error in the app's window. So such
 * an element is left unobserved until the next frame, unless it `isStreaming`.
 */
export function observeSizes(
  elements: Iterable<Element>,
  onResize: (isFirst: boolean) => void,
  options: SizeOptions = {},
): Cleanup {
  const [first] = elements;
  const Observer = first && viewOf(first).ResizeObserver;
  const observer = Observer && new Observer(onEntries);
  const sizes = new Map<Element, string>();
  const waiting = new Set(elements);

  function observe(): void {
    for (const element of waiting) observer?.observe(element, options);
    waiting.clear();
  }

  /** An element that is observed anew is reported, whether or not it has changed. */
  function isNews({ target, contentRect }: ResizeObserverEntry): boolean {
    // Reading the height also brings on what Firefox has yet to do for `content-visibility`.
    const size = [
      contentRect.width,
      contentRect.height,
      (target as HTMLElement).offsetHeight,
    ].join();
    const last = sizes.get(target);
    sizes.set(target, size);
    return size !== last;
  }

  function onEntries(entries: ResizeObserverEntry[]): void {
    const isFirst = !sizes.size;
    if (!entries.filter(isNews).length) return;
    for (const element of elements) {
      if (options.isStreaming || !entries.every(({ target }) => element.contains(target))) continue;
      observer?.unobserve(element);
      waiting.add(element);
      requestFrame(observe, first);
    }
    onResize(isFirst);
  }

  if (observer) requestFrame(observe, first);
  return () => {
    cancelFrame(observe);
    observer?.disconnect();
  };
}
