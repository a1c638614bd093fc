import { reject } from '../dom/report.js';
import { isElement } from '../dom/tree.js';
import type {
  ScrollCoordinate,
  ScrollOptions,
  ScrollPosition,
  ScrollResult,
} from '../engine/options/types.js';
import { NUMBER, validate, type Rule } from '../engine/options/validate.js';
import { stepEndOf } from '../engine/run/claims.js';
import { start } from '../engine/run/start.js';
import { positionDestination } from '../engine/target/positionDestination.js';
import { positionOf } from '../geometry/view.js';
import { watchPageView } from '../history/pageView.js';

const COORDINATE: Rule = [
  'a finite number or relative(n)',
  (value) => typeof value === 'function' || Number.isFinite(value),
];

/** A position `distance` px on from the present one, or from the end of such a step that is under way. */
export function relative(distance: number): ScrollCoordinate {
  if (!Number.isFinite(distance)) reject('the distance of relative()', distance, NUMBER[0]);
  const step: ScrollCoordinate = (handle, vertical) => {
    const scroller = isElement(handle) ? handle : handle.document.documentElement;
    const axis = vertical ? 'y' : 'x';
    const end = stepEndOf(scroller)?.[axis] ?? NaN;
    return (Number.isNaN(end) ? positionOf(scroller)[axis] : end) + distance;
  };
  return Object.assign(step, { isRelative: true });
}

/**
 * Scrolls `container`, else the page, to a position.
 * Throws for a wrong option; whatever the page does, the promise resolves.
 */
export function scrollToPosition(
  position: ScrollPosition,
  options?: ScrollOptions,
): Promise<ScrollResult> {
  if (!position || typeof position !== 'object') reject('position', position, '{ x, y }');
  const coordinates = validate(position, { x: COORDINATE, y: COORDINATE });
  const valid = validate(options);
  return start(positionDestination(coordinates, valid), valid, watchPageView);
}
