import { forAllCopies } from './forAllCopies.js';
import { cancelFrame, requestFrame } from './frames.js';
import type { Cleanup } from './listen.js';
import { attempt } from './attempt.js';
import { contains, viewOf } from './tree.js';

/** Calling it stops the watch. `flush` reports now what would be reported after this task. */
export type MutationWatch = Cleanup & { flush(): void };

/** Takes an observer's records out of its queue. Those that `areNews` are still reported. */
type Drain = (areNews: boolean) => void;

const drains = /* @__PURE__ */ forAllCopies('observers', new Set<Drain>());

/** Makes a change that none of the kit's mutation observers will report. */
export function unobserved(write: () => void): void {
  for (const drain of drains) drain(true);
  write();
  for (const drain of drains) drain(false);
}

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

export function observeMutations(
  roots: Iterable<Node>,
  onChange: (records: MutationRecord[]) => void,
  what: MutationObserverInit = EVERYTHING,
): MutationWatch {
  let held: MutationRecord[] = [];
  const report = (records: MutationRecord[]): void => onChange(held.splice(0).concat(records));
  const observer = new window.MutationObserver(report);
  const flush = (): void => report(observer.takeRecords());
  const drain: Drain = (areNews) => {
    const records = observer.takeRecords();
    if (!areNews || !records.length) return;
    held = held.concat(records);
    void Promise.resolve().then(() => held.length && attempt(flush));
  };
  drains.add(drain);
  for (const root of roots) observer.observe(root, what);
  function stop(): void {
    held = [];
    drains.delete(drain);
    observer.disconnect();
  }
  return Object.assign(stop, { flush });
}

interface SizeOptions extends ResizeObserverOptions {
  /** They are resized in frame after frame, where observing them anew each time costs too much. */
  isStreaming?: boolean;
}

/** Calling it stops the watch. An element that is added is reported in the next frame. */
export type SizeWatch = Cleanup & Record<'add' | 'remove', (element: Element) => void>;

/**
 * Calls back before paint: first in the next frame, then whenever one of `elements` is resized.
 *
 * Within one frame the browser tells only of ever deeper elements. If one further out is resized
 * again, or is newly observed, it raises a "ResizeObserver loop" error in the app's window. So such
 * an element is left unobserved until the next frame, unless it `isStreaming`.
 */
export function observeSizes(
  initial: Iterable<Element>,
  onResize: (isFirst: boolean) => void,
  options: SizeOptions = {},
): SizeWatch {
  const elements = new Set(initial);
  const [first] = elements;
  const Observer = first && viewOf(first).ResizeObserver;
  const observer = Observer && new Observer(onEntries);
  const sizes = new Map<Element, string>();
  const waiting = new Set(elements);

  function observe(): void {
    for (const element of waiting) observer?.observe(element, options);
    waiting.clear();
  }

  function add(element: Element): void {
    elements.add(element);
    waiting.add(element);
    if (observer) requestFrame(observe, first);
  }

  function remove(element: Element): void {
    for (const set of [elements, waiting, sizes]) set.delete(element);
    observer?.unobserve(element);
  }

  /** An element that is observed anew is reported, whether or not it has changed. */
  function hasNewSize({ target, contentRect }: ResizeObserverEntry): boolean {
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
    if (!entries.filter(hasNewSize).length) return;
    for (const element of elements) {
      if (options.isStreaming || !entries.every(({ target }) => contains(element, target)))
        continue;
      observer?.unobserve(element);
      add(element);
    }
    onResize(isFirst);
  }

  function stop(): void {
    cancelFrame(observe);
    observer?.disconnect();
  }

  if (observer) requestFrame(observe, first);
  return Object.assign(stop, { add, remove });
}
