import { combine, listen, type Cleanup } from '../dom/listen.js';
import { viewOf } from '../dom/tree.js';
import type { Box } from './axes.js';
import { rectOf } from './box.js';

/** What an on-screen keyboard, or a pinch, leaves of the window. */
export function visualBoxOf(view: Window): Box | undefined {
  const { visualViewport: visual } = view as Partial<Window>;
  if (!visual) return undefined;
  const { offsetLeft, offsetTop, width, height } = visual;
  return { x: [offsetLeft, offsetLeft + width], y: [offsetTop, offsetTop + height] };
}

/** How much of an element's bottom the on-screen keyboard covers. */
export function coveredHeightOf(element: Element): number {
  const view = viewOf(element);
  const visual = visualBoxOf(view);
  const height = element.ownerDocument.documentElement.clientHeight;
  return visual ? Math.max(0, Math.min(rectOf(element).y[1], height) - visual.y[1]) : 0;
}

/** Calls back when the window of `element`, or the part of it that can be seen, is resized. */
export function onViewResize(element: Element, callback: () => void): Cleanup {
  const view = viewOf(element);
  return combine(
    listen(view, 'resize', callback),
    listen((view as Partial<Window>).visualViewport, 'resize', callback),
  );
}
