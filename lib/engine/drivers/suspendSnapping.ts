import { combine, type Cleanup } from '../../dom/listen.js';
import { overrideStyle } from '../../dom/overrideStyle.js';
import { isThere, type ScrollPlan } from '../../geometry/plan.js';
import { styleOf } from '../../geometry/style.js';

/** A scroller that snaps would take every position on the way to a snap point. */
export const suspendSnapping = (plans: ScrollPlan[]): Cleanup =>
  combine(
    ...plans
      .filter(
        (plan) => !isThere(plan) && (styleOf(plan.scroller).scrollSnapType || 'none') !== 'none',
      )
      .map((plan) => overrideStyle(plan.scroller, { scrollSnapType: 'none' })),
  );
