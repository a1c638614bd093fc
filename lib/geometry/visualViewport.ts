import { combine, listen, type Cleanup } from '../dom/listen.js';
import { isPage, viewOf } from '../dom/tree.js';
import type { Framing } from './aim.js';
import { lengthOf, overlap, type Box } from './axes.js';
import { rectOf } from './box.js';
import { layoutSizeOf, viewSizeOf } from './view.js';

/** What an on-screen keyboard, a pinch or a page that is too wide leaves of the window. */
export function visualBoxOf(element: Element): Box | undefined {
  const { visualViewport: visual } = viewOf(element) as Partial<Window>;
  if (!visual) return undefined;
  const { offsetLeft, offsetTop, width, height } = visual;
  return { x: [offsetLeft, offsetLeft + width], y: [offsetTop, offsetTop + height] };
}

/** Aligns a target in the part of the page's view that can be seen, as `scrollIntoView` does. */
export const inSight: Framing = ({ scroller, target, view }) => {
  const visual = isPage(scroller) && visualBoxOf(scroller);
  const isCropped = visual && lengthOf(visual.y) < viewSizeOf(scroller).y - 1;
  return { target, view: isCropped ? { ...view, y: overlap(view.y, visual.y) } : view };
};

/** How much of an element's bottom the on-screen keyboard covers. */
export function coveredHeightOf(element: Element): number {
  const page = element.ownerDocument.documentElement;
  const visual = visualBoxOf(element);
  if (!visual || lengthOf(visual.y) > layoutSizeOf(page).y - 1) return 0;
  const bottom = Math.min(isPage(element) ? Infinity : rectOf(element).y[1], viewSizeOf(page).y);
  return Math.max(0, bottom - visual.y[1]);
}

/** Calls back when the window of `element`, or the part of it that can be seen, is resized. */
export function onViewResize(element: Element, callback: () => void): Cleanup {
  const view = viewOf(element);
  return combine(
    listen(view, 'resize', callback),
    listen((view as Partial<Window>).visualViewport, 'resize', callback),
  );
}
