import { now } from '../../dom/frames.js';
import { attempt } from '../../dom/report.js';
import { isPage } from '../../dom/tree.js';
import type { Placement } from '../../geometry/aim.js';
import { nearestScrollerOf, scrollerFor } from '../../geometry/chain.js';
import { findBars } from '../../geometry/findBars.js';
import { elementOf, findContainer, isNamed } from '../target/resolve.js';
import type { ElementRef, RunOptions } from './types.js';
import { has } from './validate.js';

export type BarFinder = (target: Element) => Element[];

/** Finding bars searches the document, so it is repeated in at most a twentieth of the time. */
export function createBarFinder(): BarFinder {
  let last: { parent: Node | null; bars: Element[]; keepUntil: number } | undefined;
  return (target) => {
    const start = now();
    const parent = target.parentNode;
    if (last?.parent !== parent || start > last.keepUntil) {
      last = { parent, bars: findBars(target), keepUntil: start + (now() - start) * 20 };
    }
    return last.bars;
  };
}

/** Reads, as of now, the options that say where `target` is wanted. */
export function placementOf(target: Element, options: RunOptions, findBars: BarFinder): Placement {
  const { offset, container } = options;
  const named = isNamed(container) ? findContainer(container) : undefined;
  return {
    ...options,
    offset:
      (typeof offset === 'function'
        ? attempt(offset)
        : has(offset, 'current')
          ? elementOf(offset as ElementRef)
          : offset !== 'auto' && (offset as Placement['offset'])) || 0,
    barsIn: offset === 'auto' ? findBars : undefined,
    limit:
      container === 'nearest'
        ? nearestScrollerOf(target)
        : named && (isPage(named) ? named : scrollerFor(named)),
  };
}
