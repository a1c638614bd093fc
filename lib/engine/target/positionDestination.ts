import { attempt } from '../../dom/attempt.js';
import { offsetOf } from '../options/placement.js';
import type { ScrollOptions, ScrollPosition } from '../options/types.js';
import { has } from '../options/validate.js';
import type { Destination } from './destination.js';
import { findContainer } from './resolve.js';
import { perAxis, type Point } from '../../geometry/axes.js';
import { isRendered } from '../../geometry/box.js';
import { scrollerFor } from '../../geometry/chain.js';
import { offsetSidesOf } from '../../geometry/offset.js';
import { planFor } from '../../geometry/plan.js';
import { handleOf } from '../../geometry/view.js';

export function positionDestination(
  coordinates: ScrollPosition,
  options: ScrollOptions,
): Destination {
  const { container, axis: only } = options;
  let wanted: Point | undefined;

  return {
    isTarget: false,
    isRelative: Object.values(coordinates).some((each) => has(each, 'isRelative')),
    sought: { container },

    find() {
      const found = findContainer(container);
      return found && isRendered(found) ? scrollerFor(found) : undefined;
    },

    aim(scroller) {
      const base = (wanted ??= perAxis((axis) => {
        const coordinate = (only ?? axis) === axis ? coordinates[axis] : undefined;
        return typeof coordinate === 'function'
          ? (attempt(() => coordinate(handleOf(scroller), axis === 'y')) ?? NaN)
          : (coordinate ?? NaN);
      }));
      const room = offsetSidesOf(offsetOf(options), only ?? 'y');
      return [
        planFor(
          scroller,
          perAxis((axis) => base[axis] - room[axis][0]),
        ),
      ];
    },
  };
}
