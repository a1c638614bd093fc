import { nameOf, warnIfLasting } from '../../dom/development.js';
import type { Cleanup } from '../../dom/listen.js';
import { observeSizes } from '../../dom/observe.js';
import { isPage } from '../../dom/tree.js';
import { isRendered } from '../../geometry/box.js';
import { overrideStyle } from '../../geometry/style.js';
import { hasRange, rangeOf, viewSizeOf } from '../../geometry/view.js';

/** Whether a box grows with whatever is put in it, which is tried without changing the DOM. */
function growsWithContent(box: Element): boolean {
  const before = viewSizeOf(box).y;
  const last = box.lastElementChild;
  if (!last) return false;
  const restore = overrideStyle(last, { paddingBottom: '100000px' });
  const after = viewSizeOf(box).y;
  restore();
  return after - before > 50_000;
}

/** What is wrong, if `box` is meant to scroll down and never can. */
export function describeHeight(box: Element): string | false {
  if (isPage(box) || !isRendered(box) || !viewSizeOf(box).x) return false;
  const isShut = !viewSizeOf(box).y && rangeOf(box).y > 0;
  return (
    (isShut || (!hasRange(rangeOf(box)) && growsWithContent(box))) &&
    `${nameOf(box)} cannot scroll, since it has no height of its own. Give it a height or a max-height, or in a flex column flex: 1 and min-height: 0.`
  );
}

/** Warns of a scroller with no height, once it is shut or has grown to this `share` of the window's. */
export function checkHeight(box: Element, share: number): Cleanup {
  let stop: Cleanup | undefined;
  const isSuspect = (): boolean =>
    !viewSizeOf(box).y ||
    viewSizeOf(box).y > viewSizeOf(box.ownerDocument.documentElement).y * share;
  const unobserve = observeSizes(isPage(box) ? [] : [box], () => {
    if (isSuspect()) stop ??= warnIfLasting(() => describeHeight(box));
  });
  return () => {
    unobserve();
    stop?.();
  };
}
