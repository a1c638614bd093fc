import { aim } from '../geometry/aim.js';
import { AXES, clamp, gap } from '../geometry/axes.js';
import { boxOf, isRendered } from '../geometry/box.js';
import { scrollerFor } from '../geometry/chain.js';
import { legOn, legTo, type Leg } from '../geometry/leg.js';
import { clientSizeOf, hasRange } from '../geometry/scroller.js';
import { isElement, isPage, lineageOf } from '../geometry/tree.js';
import type { Destination } from './destination.js';
import { createBarFinder, placementOf } from './placement.js';
import { reject } from './report.js';
import { findContainer, findFragment, findTarget, isNamed } from './resolve.js';
import { start } from './start.js';
import type { RunOptions, ScrollOptions, ScrollResult, ScrollTarget } from './types.js';
import { uncover } from './uncover.js';
import { has, validate } from './validate.js';

function validateTarget(target: ScrollTarget): void {
  if (!target || /string|function/.test(typeof target)) {
    if (typeof target !== 'number') return;
  } else if (isElement(target) || has(target, 'current')) {
    return;
  } else if (has(target, 'selector')) {
    const { selector } = target as { selector: string };
    try {
      selector.trim();
      globalThis.document?.createDocumentFragment().querySelector(selector);
      return;
    } catch {
      reject('selector', selector, 'a valid CSS selector');
    }
  }
  reject('target', target, 'a string, an element, a ref, a function or { selector }');
}

/** Off screen with nothing able to scroll: what a lock that fixes the body in place leaves. */
function isStranded(target: Element, legs: Leg[]): boolean {
  if (legs.some((leg) => hasRange(leg.range))) return false;
  const [top, bottom] = boxOf(target).y;
  const height = clientSizeOf(target.ownerDocument.documentElement).y;
  return height > 0 && (top >= height || bottom < 0);
}

function targetDestination(target: ScrollTarget, options: RunOptions): Destination {
  const { container, axis } = options;
  let findBars = createBarFinder();
  let last: Element | undefined;
  let staysPut: boolean | undefined;

  return {
    sought: target,

    find() {
      let found = findTarget(target);
      // An element that was replaced on the way lives on in whichever has its id now.
      if (last?.id && found?.isConnected === false) found = findFragment(last.id);
      if (!found) return undefined;
      if (isNamed(container) && !isPage(found)) {
        if (!lineageOf(found).includes(findContainer(container) as Element)) return undefined;
      }
      if (found !== last) uncover(found);
      return isRendered(found) ? (last = found) : undefined;
    },

    aim(element, isFinal) {
      if (isPage(element)) {
        const page = scrollerFor((isNamed(container) && findContainer(container)) || element);
        return [legTo(page, axis === 'x' ? { x: 0, y: NaN } : { x: NaN, y: 0 })];
      }
      if (isFinal) findBars = createBarFinder();
      const placement = placementOf(element, options, findBars);
      const least = { ...placement, block: 'nearest', inline: 'nearest' } as const;
      staysPut ??= !!options.ifNeeded && aim(element, least).every((leg) => leg.inView);
      const legs = aim(element, staysPut ? least : placement);
      if (options.panesOnly)
        return legs.filter(({ scroller }) => !scroller.contains(scroller.ownerDocument.body));
      const mayMovePage = !placement.limit || isPage(placement.limit);
      return mayMovePage && isStranded(element, legs) ? undefined : legs;
    },

    isHashJump(element, { scroller, at, reach }, orOnTheWay) {
      const jump =
        location.hash &&
        findFragment(location.hash) === element &&
        legOn(aim(element, {}), scroller)?.reach;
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

/** `scrollToTarget`, with the options that only the kit's own components use. */
export function runToTarget(target: ScrollTarget, options?: RunOptions): Promise<ScrollResult> {
  validateTarget(target);
  const valid = validate(options);
  return start(targetDestination(target, valid), valid);
}

/**
 * Scrolls until `target` is where it was asked to be, and holds it there while the page settles.
 * Throws for a wrong option; whatever the page does, the promise resolves.
 */
export const scrollToTarget = (
  target: ScrollTarget,
  options?: ScrollOptions,
): Promise<ScrollResult> => runToTarget(target, options);
