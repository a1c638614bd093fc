import { now, requestFrame } from '../../dom/frames.js';
import { perAxis } from '../../geometry/axes.js';
import { distanceOf, planOn, type ScrollPlan } from '../../geometry/plan.js';
import { styleOf } from '../../geometry/style.js';
import { positionOf } from '../../geometry/view.js';
import { wasMovedByOthers } from '../run/foreignScroll.js';
import { stoppedAt } from '../run/tolerance.js';
import { plansOf, runs } from '../run/claims.js';
import { move } from './write.js';

/** Stops the browser's animation of a scroller where it is. */
export function stopAnimation(plan: ScrollPlan): void {
  const at = positionOf(plan.scroller);
  // Firefox animates on through a write of the position that it already has.
  move(
    plan,
    perAxis((axis) => at[axis] + Math.sign(plan.reach[axis] - at[axis])),
  );
  move(plan, at);
  stoppedAt.set(plan.scroller, now());
}

/** The same, unless the animation is by now someone else's, such as a router's way to the top. */
export function stopOwnAnimation(plan: ScrollPlan): void {
  const { scroller } = plan;
  if (wasMovedByOthers(plan, positionOf(scroller), true)) return;
  if (styleOf(scroller).scrollBehavior !== 'smooth') return stopAnimation(plan);

  // Under this style another's scroll has not moved yet. A few frames show which way it is going.
  const distances: number[] = [];
  const follow = (): void => {
    if ([...runs].some((run) => planOn(plansOf(run), scroller))) return;
    const [earlier = 0, , , later] = distances.slice(3);
    distances.push(distanceOf([{ ...plan, at: positionOf(scroller) }]));
    if (later === undefined) requestFrame(follow);
    else if (later < earlier) stopAnimation(plan);
  };
  follow();
}
