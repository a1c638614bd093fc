import { nameOf, warnIfLasting } from '../../dom/development.js';
import type { Cleanup } from '../../dom/listen.js';
import { observeSizes } from '../../dom/observe.js';
import { isPage } from '../../dom/tree.js';
import { overrideStyle } from '../../dom/overrideStyle.js';
import { isRendered } from '../../geometry/box.js';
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

/** What is wrong, if `box` never can scroll down. One that `mayGoAcross` is fine if it can do that. */
export function describeHeight(box: Element, mayGoAcross?: boolean): string | false {
  if (isPage(box) || !isRendered(box) || !viewSizeOf(box).x) return false;
  const isShut = !viewSizeOf(box).y && rangeOf(box).y > 0;
  const canScroll = mayGoAcross ? hasRange(rangeOf(box)) : rangeOf(box).y > 0;
  return (
    (isShut || (!canScroll && growsWithContent(box))) &&
    `${nameOf(box)} cannot scroll, since it has no height of its own. Give it a height or a max-height, or in a flex column flex: 1 and min-height: 0.`
  );
}

/** Warns of a scroller with no height, once it is shut or has grown to this `share` of the window's. */
export function checkHeight(box: Element, share: number, mayGoAcross?: boolean): Cleanup {
  let stop: Cleanup | undefined;
  const isSuspect = (): boolean =>
    !viewSizeOf(box).y ||
    viewSizeOf(box).y > viewSizeOf(box.ownerDocument.documentElement).y * share;
  const unobserve = observeSizes(isPage(box) ? [] : [box], () => {
    if (isRendered(box) && isSuspect())
      stop ??= warnIfLasting(() => describeHeight(box, mayGoAcross));
  });
  return () => {
    unobserve();
    stop?.();
  };
}

/** What is wrong, if a list is in `scroller` and adds nothing to its range. */
export const describeCropped = (scroller: Element): string =>
  `${nameOf(scroller)} cannot scroll, however long the list in it gets. Take overflow: hidden off the box that crops the list, or give that box overflow: auto.`;
