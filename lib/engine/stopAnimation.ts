import { perAxis } from '../geometry/axes.js';
import { distanceOf, legOn, type Leg } from '../geometry/leg.js';
import { positionOf } from '../geometry/scroller.js';
import { styleOf } from '../geometry/style.js';
import { hasStrayed, stoppedAt } from './blame.js';
import { runs } from './claims.js';
import { now, requestFrame } from './frames.js';
import { move } from './write.js';

/** Stops the browser's animation of a scroller where it is. */
export function stopAnimation(leg: Leg): void {
  const at = positionOf(leg.scroller);
  // Firefox animates on through a write of the position that it already has.
  move(
    leg,
    perAxis((axis) => at[axis] + Math.sign(leg.reach[axis] - at[axis])),
  );
  move(leg, at);
  stoppedAt.set(leg.scroller, now());
}

/** The same, unless the animation is by now someone else's, such as a router's way to the top. */
export function stopOwnAnimation(leg: Leg): void {
  const { scroller } = leg;
  if (hasStrayed(leg, positionOf(scroller), true)) return;
  if (styleOf(scroller).scrollBehavior !== 'smooth') return stopAnimation(leg);

  // Under this style another's scroll has not moved yet. A few frames show which way it is going.
  const distances: number[] = [];
  const follow = (): void => {
    if ([...runs].some((run) => legOn(run.legs, scroller))) return;
    const [, , earlier = 0, , , later] = distances;
    distances.push(distanceOf([{ ...leg, at: positionOf(scroller) }]));
    if (later === undefined) requestFrame(follow);
    else if (later < earlier) stopAnimation(leg);
  };
  follow();
}
