import { decode } from '../../dom/decode.js';
import { lineageOf } from '../../dom/lineage.js';
import { contains, idOf, isPage } from '../../dom/tree.js';
import { aim } from '../../geometry/aim.js';
import { AXES, clamp, gap } from '../../geometry/axes.js';
import { barsDigestOf } from '../../geometry/bars.js';
import { boxOf, isRendered } from '../../geometry/box.js';
import { scrollerFor } from '../../geometry/chain.js';
import { createBarFinder } from '../../geometry/findBars.js';
import { findPageScrollers } from '../../geometry/page.js';
import { planFor, planOn, type ScrollPlan } from '../../geometry/plan.js';
import { hasRange, viewSizeOf } from '../../geometry/view.js';
import { inSight } from '../../geometry/visualViewport.js';
import { placementOf } from '../options/placement.js';
import type { RunOptions, ScrollTarget } from '../options/types.js';
import type { Destination } from './destination.js';
import { moveFocus } from './moveFocus.js';
import { watchOpeningBoxes } from './openingBoxes.js';
import { presented } from './presenters.js';
import { findContainer, findFragment, findTarget, isNamed, searchStartOf } from './resolve.js';
import { uncover } from './uncover.js';

/** Off screen with nothing able to scroll: what a lock that fixes the body in place leaves. */
function isStranded(target: Element, plans: ScrollPlan[]): boolean {
  if (plans.some((plan) => hasRange(plan.range))) return false;
  const [top, bottom] = boxOf(target).y;
  const height = viewSizeOf(target.ownerDocument.documentElement).y;
  return height > 0 && (top >= height || bottom < 0);
}

export function targetDestination(target: ScrollTarget, options: RunOptions): Destination {
  const { container, axis } = options;
  const keptPositionOf = watchOpeningBoxes();
  const bars = createBarFinder();
  // The root as an element is aligned like any other, and `#top` is the top whatever the options.
  const meansTop =
    typeof target === 'string' || (options.block ?? 'start') === 'start' || isNamed(container);
  let last: Element | undefined;
  let staysPut: boolean | undefined;

  return {
    isTarget: true,
    sought: target,
    stop: bars.stop,
    focus: moveFocus,
    id: typeof target === 'string' ? decode(target.replace(/^#/, '')) : options.revealId,
    barsDigestOf:
      options.offset === 'auto' ? (element) => barsDigestOf(bars.find(element)) : undefined,

    find() {
      const source = searchStartOf(container, options.source);
      let found = findTarget(target, source);
      // An element that was replaced on the way lives on in whichever has its id now.
      const id = last && idOf(last);
      if (id && found?.isConnected === false) found = findFragment(id, source);
      if (!found) return undefined;
      if (isNamed(container) && !isPage(found)) {
        if (!lineageOf(found).includes(findContainer(container) as Element)) return undefined;
      }
      if (found !== last) uncover(found);
      if (!isRendered(found)) return undefined;
      if (found !== last) options.onFound?.(found);
      return (last = found);
    },

    aim(element, isFinal) {
      if (isPage(element) && meansTop) {
        const named = isNamed(container) && findContainer(container);
        const top = axis === 'x' ? { x: 0, y: NaN } : { x: NaN, y: 0 };
        const scrollers = named ? [scrollerFor(named)] : findPageScrollers(element.ownerDocument);
        return scrollers.map((scroller) => planFor(scroller, top));
      }
      if (isFinal) bars.hurry();
      const placement = {
        framing: inSight,
        ...placementOf(element, presented(element, options), bars),
        keptPositionOf,
      };
      const least = { ...placement, block: 'nearest', inline: 'nearest' } as const;
      staysPut ??= !!options.ifNeeded && aim(element, least).every((plan) => plan.inView);
      const plans = aim(element, staysPut ? least : placement);
      if (options.panesOnly)
        return plans.filter(({ scroller }) => !contains(scroller, scroller.ownerDocument.body));
      const mayMovePage = !placement.limit || isPage(placement.limit);
      return mayMovePage && isStranded(element, plans) ? undefined : plans;
    },

    isHashJump(hash, element, { scroller, at, reach }, orOnTheWay) {
      const jump =
        hash && findFragment(hash) === element && planOn(aim(element, {}), scroller)?.reach;
      return (
        !!jump &&
        AXES.every((axis) => {
          // Under `scroll-behavior: smooth` that jump is first noticed between the two positions.
          const ends = [jump[axis], orOnTheWay ? reach[axis] : jump[axis]];
          return !(gap(at[axis], clamp(at[axis], Math.min(...ends), Math.max(...ends))) > 2);
        })
      );
    },
  };
}
