import { viewOf } from '../dom/tree.js';
import type { Box } from '../geometry/axes.js';
import { rectOf } from '../geometry/box.js';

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
