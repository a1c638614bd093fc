import { AXES, gap } from '../geometry/axes.js';
import { isThere, legOn, mainLegOf, type Leg } from '../geometry/leg.js';
import { clientSizeOf } from '../geometry/scroller.js';
import type { ScrollResult } from './types.js';

/** A scroll, as the other scrolls see it. */
export interface Run {
  phase: 'find' | 'travel' | 'hold' | 'done';
  /** Empty until the target is found. */
  legs: Leg[];
  /** The scroller that it is likely to move once its target is found. */
  expects: Element | undefined;
  /** Scrollers that it has left to another scroll. */
  ceded: Set<Element>;
  /** The element that it is bringing into view, if it is not going to a position. */
  target?: Element | undefined;
  background: boolean | undefined;
  end(result: ScrollResult): void;
}

/** The scrolls under way, oldest first. */
export const runs: Set<Run> = new Set();

const needs = (run: Run, leg: Leg): boolean => !isThere(leg) || leg === mainLegOf(run.legs);

function cede(run: Run, { scroller }: Leg): void {
  run.ceded.add(scroller);
  run.legs = run.legs.filter((leg) => leg.scroller !== scroller);
}

/** Settles who moves each scroller that `run`, about to travel, shares with another scroll. */
export function claim(run: Run): void {
  let isOlder = true;
  for (const other of [...runs]) {
    if (other === run) isOlder = false;
    if (other === run || other.phase === 'done') continue;
    const isPolite = run.background && !other.background;

    for (const mine of run.legs) {
      const theirs = legOn(other.legs, mine.scroller);
      const isWanted = isPolite ? !isThere(mine) : needs(run, mine);
      if (!theirs) {
        const isAwaited = other.phase === 'find' && other.expects === mine.scroller;
        if (isAwaited && isOlder && isWanted && !isPolite) other.end('superseded');
      } else if (!isWanted || (isPolite && other.phase !== 'hold' && needs(other, theirs))) {
        cede(run, mine);
      } else if (needs(other, theirs) && !canShare(run, mine, other, theirs)) {
        // A scroll that had to wait for its target does not overrule one asked for meanwhile.
        (isOlder || other.background || isPolite ? other : run).end('superseded');
      } else {
        cede(other, theirs);
      }
    }
  }
}

/** Two panes side by side both want the page, and one place on it will show them both. */
const canShare = (run: Run, mine: Leg, other: Run, theirs: Leg): boolean =>
  mine !== mainLegOf(run.legs) &&
  theirs !== mainLegOf(other.legs) &&
  !AXES.some(
    (axis) => gap(mine.reach[axis], theirs.reach[axis]) > clientSizeOf(mine.scroller)[axis],
  );
