import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { isElement } from '../dom/tree.js';
import { CHECK_MS } from '../engine/run/phase.js';
import { lengthOf } from '../geometry/axes.js';
import { rectOf } from '../geometry/box.js';
import { readHeadings, type Found, type Heading } from './readHeadings.js';

export interface HeadingsWatch {
  /** Starts over if the root is by now another element. */
  check(): void;
  stop: Cleanup;
}

/** Reports the headings in a root now, and again whenever they may have changed. */
export function watchHeadings(
  findRoot: () => Element | undefined,
  selector: string,
  onRead: (headings: Heading[]) => void,
): HeadingsWatch {
  // Nothing tells of a boundary being hydrated.
  const hydration = createTimer(read);
  let root: Element | undefined;
  let found: Found | undefined;
  let unwatch: Cleanup | undefined;
  let width = 0;
  /** Content that holds no heading has changed since the root was last resized. */
  let hasOtherContentChanged = false;

  const readSoon = (): void => requestFrame(read, root);
  const isOrHolds = (node: Node, wanted: string): boolean =>
    isElement(node) && (node.matches(wanted) || !!node.querySelector(wanted));

  function concernsHeadings(record: MutationRecord): boolean {
    const { attributeName, target, addedNodes, removedNodes } = record;
    const element = isElement(target) ? target : target.parentElement;
    if (element?.closest(`${selector},style`)) return true;
    if (attributeName) return isOrHolds(target, selector);
    return (
      [...addedNodes].some((node) => isOrHolds(node, `${selector},style,link`)) ||
      [...removedNodes].some(
        (node) =>
          isElement(node) &&
          (isOrHolds(node, 'style,link') || !!found?.elements.some((each) => node.contains(each))),
      )
    );
  }

  function onMutations(records: MutationRecord[]): void {
    if (records.some(concernsHeadings)) readSoon();
    else hasOtherContentChanged ||= records.some((record) => !record.attributeName);
  }

  /** The root has been hidden, shown or replaced, or a style has changed what shows in it. */
  function onResize(isFirst: boolean): void {
    const before = width;
    width = root ? lengthOf(rectOf(root).x) : 0;
    if (isFirst) check();
    else if (width !== before || !hasOtherContentChanged) readSoon();
    hasOtherContentChanged = false;
  }

  function check(): void {
    if (findRoot() !== root) read();
  }

  function watch(): Cleanup {
    // A ref can be filled by a render of some other component.
    if (!root) return observeMutations([document], check);
    return combine(observeMutations([root], onMutations), observeSizes([root], onResize));
  }

  function read(): void {
    if (!unwatch || findRoot() !== root) {
      root = findRoot();
      unwatch?.();
      unwatch = watch();
    }
    found = root && readHeadings(root, selector);
    if (found && !found.isWhole) hydration.set(CHECK_MS);
    onRead(found?.headings ?? []);
  }

  read();
  return {
    check,
    stop: combine(
      () => unwatch?.(),
      () => cancelFrame(read),
      hydration.clear,
    ),
  };
}
