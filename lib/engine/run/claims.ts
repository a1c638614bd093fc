import { forAllCopies } from '../../dom/forAllCopies.js';
import { AXES, gap, perAxis, type Point } from '../../geometry/axes.js';
import { isThere, mainPlanOf, planOn, type ScrollPlan } from '../../geometry/plan.js';
import { viewSizeOf } from '../../geometry/view.js';
import type { ScrollResult } from '../options/types.js';
import type { Phase } from './phase.js';

/** A scroll, as the other scrolls see it. */
export interface Run {
  phase: Phase | undefined;
  /** The scroller that it is likely to move once its target is found. */
  expects: Element | undefined;
  /** Scrollers that it has left to another scroll. */
  givenUp: Set<Element>;
  /** It is bringing an element into view, and not going to a position. */
  isTarget: boolean;
  isRelative: boolean | undefined;
  background: boolean | undefined;
  end(result: ScrollResult): void;
}

/** The scrolls under way, oldest first. */
export const runs: Set<Run> = forAllCopies('runs', new Set());

/** The scrollers whose position a feature is deciding just now, as a chat that follows does. */
export const owned: WeakSet<Element> = /* @__PURE__ */ forAllCopies('owned', new WeakSet());

export const plansOf = (run: Run): ScrollPlan[] => run.phase?.aim?.plans ?? [];

/** Where a step that is still under way is taking `scroller`. An axis that it leaves alone is NaN. */
export const stepEndOf = (scroller: Element): Point | undefined =>
  planOn(
    [...runs].filter((run) => run.isRelative && run.phase?.name === 'travel').flatMap(plansOf),
    scroller,
  )?.reach;

/** The element that a scroll is taking `scroller` to, and the position where that will leave it. */
export function scrollEndOf(scroller: Element): { element: Element; at: Point } | undefined {
  for (const { phase, isTarget, background } of runs) {
    const aim = isTarget && !background && phase?.name === 'travel' && phase.aim;
    const plan = aim && planOn(aim.plans, scroller);
    if (!plan) continue;
    const at = perAxis((axis) => (Number.isNaN(plan.reach[axis]) ? plan.at : plan.reach)[axis]);
    return { element: aim.element, at };
  }
  return undefined;
}

const needs = (run: Run, plan: ScrollPlan): boolean =>
  !isThere(plan) || plan === mainPlanOf(plansOf(run));

function giveUp(run: Run, { scroller }: ScrollPlan): void {
  run.givenUp.add(scroller);
  const aim = run.phase?.aim;
  if (aim) aim.plans = aim.plans.filter((plan) => plan.scroller !== scroller);
}

/** Settles who moves each scroller that `run`, about to travel, shares with another scroll. */
export function claim(run: Run): void {
  let isOlder = true;
  for (const other of [...runs]) {
    if (other === run) isOlder = false;
    if (other === run || !runs.has(other)) continue;
    const isPolite = run.background && !other.background;

    for (const mine of plansOf(run)) {
      const theirs = planOn(plansOf(other), mine.scroller);
      const isWanted = isPolite ? !isThere(mine) : needs(run, mine);
      if (!theirs) {
        const isAwaited = other.phase?.name === 'find' && other.expects === mine.scroller;
        if (isAwaited && isOlder && isWanted && !isPolite) other.end('superseded');
      } else if (!isWanted || (isPolite && other.phase?.name !== 'hold' && needs(other, theirs))) {
        giveUp(run, mine);
      } else if (needs(other, theirs) && !canShare(run, mine, other, theirs)) {
        // A scroll that had to wait for its target does not overrule one asked for meanwhile.
        const loser = isOlder || other.background || isPolite ? other : run;
        if (loser === other) run.phase?.inherit?.(other.phase);
        loser.end('superseded');
      } else {
        giveUp(other, theirs);
      }
    }
  }
}

/** Two panes side by side both want the page, and one place on it will show them both. */
const canShare = (run: Run, mine: ScrollPlan, other: Run, theirs: ScrollPlan): boolean =>
  mine !== mainPlanOf(plansOf(run)) &&
  theirs !== mainPlanOf(plansOf(other)) &&
  !AXES.some((axis) => gap(mine.reach[axis], theirs.reach[axis]) > viewSizeOf(mine.scroller)[axis]);
