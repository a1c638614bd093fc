import { perAxis, type Point } from '../../geometry/axes.js';
import type { ScrollPlan } from '../../geometry/plan.js';
import { handleOf, positionOf } from '../../geometry/view.js';

/** The one place where a scroll position is written. An axis that is not finite stays put. */
export function write(scroller: Element, to: Point, behavior: ScrollBehavior = 'instant'): void {
  const { x, y } = perAxis((axis) =>
    Number.isFinite(to[axis]) ? to[axis] : positionOf(scroller)[axis],
  );
  const handle = handleOf(scroller);
  // Elements have no scroll methods in jsdom.
  if ((handle as Partial<Element>).scroll) handle.scroll({ top: y, left: x, behavior });
  else Object.assign(scroller, { scrollLeft: x, scrollTop: y });
}

/** Writes, and notes where the scroller really went, so that other people's moves stand out. */
export function move(plan: ScrollPlan, to: Point = plan.goal, behavior?: ScrollBehavior): void {
  write(plan.scroller, to, behavior);
  plan.at = positionOf(plan.scroller);
}

/**
 * After a jump to a hash, or `scrollIntoView`, Firefox takes back any short move until it has had
 * a reason to repaint. An animation that shows nothing is such a reason.
 */
export function forceRepaint(): void {
  const root: Partial<Element> = document.documentElement;
  root.animate?.({ overflowAnchor: ['none', 'none'] }, 1);
}
