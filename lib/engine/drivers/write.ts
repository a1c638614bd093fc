import { perAxis, type Point } from '../../geometry/axes.js';
import type { ScrollPlan } from '../../geometry/plan.js';
import { handleOf, positionOf } from '../../geometry/view.js';
import { records } from '../../reader/records.js';

/** The one place where a scroll position is written. An axis that is not finite stays put. */
export function write(scroller: Element, to: Point, behavior: ScrollBehavior = 'instant'): void {
  const { x, y } = perAxis((axis) =>
    Number.isFinite(to[axis]) ? to[axis] : positionOf(scroller)[axis],
  );
  const handle = handleOf(scroller);
  // A script's global or a form's field may be called `scroll`. In jsdom, elements have no such method.
  const method = 'scroll' in handle && typeof handle.scroll !== 'function' ? 'scrollTo' : 'scroll';
  function scroll(): void {
    if (handle[method] as unknown) handle[method]({ top: y, left: x, behavior });
    else Object.assign(scroller, { scrollLeft: x, scrollTop: y });
  }
  const record = records.get(scroller);
  if (record) record.own(scroll, { x, y }, behavior === 'smooth');
  else scroll();
}

/** Writes, and notes where the scroller really went, so that other people's moves stand out. */
export function move(plan: ScrollPlan, to: Point = plan.goal, behavior?: ScrollBehavior): void {
  write(plan.scroller, to, behavior);
  plan.at = positionOf(plan.scroller);
}
