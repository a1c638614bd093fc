import { now } from '../../dom/frames.js';
import type { KeptPosition } from '../../geometry/aim.js';
import { AXES, type Point } from '../../geometry/axes.js';
import { isResizing } from '../../geometry/box.js';
import { isMeantToScroll } from '../../geometry/chain.js';
import { positionOf } from '../../geometry/view.js';

/** A box whose size has not changed for this long has finished opening. */
const STEADY_MS = 200;

/**
 * A drawer or an accordion crops its content while it opens, which makes it look like a scroller.
 * Gives the position at which to leave such a box: the one that it was first seen at, for as long
 * as it is opening or shows the start of the target from there.
 */
export function watchOpeningBoxes(): KeptPosition {
  const seen = new Map<Element, { at: Point; size: Point; changedAt?: number }>();
  return (box, size, place) => {
    if (isMeantToScroll(box)) return undefined;
    const entry = seen.get(box) ?? { at: positionOf(box), size };
    seen.set(box, entry);
    const hasGrown = AXES.some((axis) => size[axis] > entry.size[axis]);
    // In jsdom every box is empty on both axes.
    const isShut = !size.x !== !size.y;
    if (hasGrown || isShut || isResizing(box)) entry.changedAt = now();
    entry.size = size;
    if (entry.changedAt === undefined) return undefined;
    const showsTarget = AXES.every((axis) => place[axis] - entry.at[axis] < size[axis]);
    return showsTarget || now() - entry.changedAt < STEADY_MS ? entry.at : undefined;
  };
}
