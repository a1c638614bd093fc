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

/** Calls back before paint: first in the next frame, then whenever one of `elements` is resized. */
export function observeSizes(
  elements: Iterable<Element>,
  onResize: (isFirst: boolean) => void,
  box: ResizeObserverBoxOptions = 'content-box',
): Cleanup {
  let calls = 0;
  const [first] = elements;
  const Observer = first && viewOf(first).ResizeObserver;
  const observer = Observer && new Observer(() => onResize(!calls++));
  // Observing from inside another observer's callback raises a "ResizeObserver loop" error.
  const start = (): void => {
    for (const element of elements) observer?.observe(element, { box });
  };
  if (observer) requestFrame(start, first);
  return () => {
    cancelFrame(start);
    observer?.disconnect();
  };
}
