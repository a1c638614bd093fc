import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { isElement } from '../dom/tree.js';
import { CHECK_MS } from '../engine/run/phase.js';
import { readHeadings, type Heading } from './readHeadings.js';

export interface HeadingsWatch {
  /** Starts over if the root is by now another element. */
  check(): void;
  stop: Cleanup;
}

/** Reports the headings in a root now, and again whenever something in it has changed. */
export function watchHeadings(
  findRoot: () => Element | undefined,
  selector: string,
  onRead: (headings: Heading[]) => void,
): HeadingsWatch {
  // Nothing tells of a boundary being hydrated.
  const hydration = createTimer(read);
  let root: Element | undefined;
  let unwatch: Cleanup | undefined;

  const readSoon = (): void => requestFrame(read, root);
  const concerns = ({ attributeName, target }: MutationRecord): boolean =>
    !attributeName ||
    (isElement(target) && !!(target.closest(selector) ?? target.querySelector(selector)));

  function check(): void {
    if (findRoot() !== root) read();
  }

  function watch(): Cleanup {
    // A ref can be filled by a render of some other component.
    if (!root) return observeMutations([document], check);
    return combine(
      observeMutations([root], (records) => records.some(concerns) && readSoon()),
      // It has been hidden, shown or replaced, or a media query has changed what shows in it.
      observeSizes([root], (isFirst) => (isFirst ? check() : readSoon())),
    );
  }

  function read(): void {
    if (!unwatch || findRoot() !== root) {
      root = findRoot();
      unwatch?.();
      unwatch = watch();
    }
    const found = root && readHeadings(root, selector);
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
