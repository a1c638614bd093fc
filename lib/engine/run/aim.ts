import { forceRepaint } from '../../dom/writes.js';
import { AXES, type Point } from '../../geometry/axes.js';
import { differ, planOn, type ScrollPlan } from '../../geometry/plan.js';
import { positionOf } from '../../geometry/view.js';
import { wasMovedByOthers, shiftOf } from './foreignScroll.js';
import type { Driver } from '../drivers/driver.js';
import { move } from '../drivers/write.js';
import type { Scroll } from './phase.js';

/**
 * - `steady`: the plans still hold.
 * - `shifted`: they have changed, or a scroller has to be brought back.
 * - `lost`: the target has gone, or is out of reach.
 * - `ended`: someone else has scrolled, or the scroll is over for another reason.
 */
export type AimChange = 'steady' | 'shifted' | 'lost' | 'ended';

/** Where each scroller has to go, kept current. `driver` is whichever is moving them, if any. */
export interface Aim {
  element: Element;
  plans: ScrollPlan[];
  /** Finds and measures from scratch. `isFinal` takes nothing from an earlier measurement. */
  update(driver?: Driver, isFinal?: boolean): AimChange;
  /** The cheap check, which reads positions only. */
  isOffCourse(driver?: Driver): boolean;
  /** Whether a move of this scroller that the engine did not make is no reason to stop. */
  tolerates(plan: ScrollPlan, from: Point, driver?: Driver): boolean;
}

/** Nothing while the target is out of every scroller's reach. */
export function takeAim(scroll: Scroll, element: Element): Aim | undefined {
  const { destination, tolerance } = scroll;
  const measure = (target: Element, isFinal?: boolean): ScrollPlan[] | undefined =>
    destination.aim(target, isFinal)?.filter((plan) => !scroll.givenUp.has(plan.scroller));

  const first = measure(element);
  if (!first) return undefined;
  /** The plans as of the last shift. Small changes are measured against these, so they add up. */
  let reported = first;

  /** Tells someone else's scroll, which ends this one, from a shift, which it follows. */
  function compare(before: ScrollPlan[], plans: ScrollPlan[], driver?: Driver): AimChange {
    let isDisturbed = plans.some((plan) => plan.shape !== planOn(before, plan.scroller)?.shape);
    if (isDisturbed) tolerance.begin();
    // Innermost first: a pane's move shifts the target in the scrollers around it, which does not explain it.
    for (const plan of plans) {
      const old = planOn(before, plan.scroller);
      if (!old) continue;
      const shift = Math.max(...AXES.map((axis) => shiftOf(old, plan, axis)));
      if (shift > 1) tolerance.noteShift(shift);
      if (!wasMovedByOthers(old, plan.at, driver?.native, plan)) continue;
      if (!aim.tolerates(plan, old.at, driver)) {
        scroll.end('interrupted', 'other code');
        return 'ended';
      }
      // This is before paint, so the foreign position is never seen.
      if (driver) move(plan, old.at);
      isDisturbed = true;
    }

    aim.plans = plans;
    // Anchoring keeps what the reader sees in place. Only a target gives a reason to undo that.
    const wasCarried =
      !driver?.native && (driver ?? destination.isTarget) && differ(before, plans, 'at');
    if (!isDisturbed && !wasCarried && !differ(reported, plans, 'reach')) return 'steady';
    reported = plans;
    forceRepaint();
    return 'shifted';
  }

  const aim: Aim = {
    element,
    plans: first,

    update(driver, isFinal) {
      if (!scroll.isLive()) return 'ended';
      const found = destination.find();
      const plans = found && measure(found, isFinal);
      if (!scroll.isLive()) return 'ended';
      if (!found || !plans) return 'lost';
      aim.element = found;
      return compare(aim.plans, plans, driver);
    },

    isOffCourse: (driver) =>
      aim.plans.some((plan) => wasMovedByOthers(plan, positionOf(plan.scroller), driver?.native)),

    tolerates: (plan, from, driver) =>
      scroll.isRevealed() ||
      tolerance.covers(plan, from) ||
      !!destination.isHashJump?.(scroll.page.hash(), aim.element, plan, !!driver),
  };
  return aim;
}
