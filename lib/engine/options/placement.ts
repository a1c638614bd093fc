import { now } from '../../dom/frames.js';
import { attempt } from '../../dom/report.js';
import { isPage } from '../../dom/tree.js';
import type { Placement } from '../../geometry/aim.js';
import { findBars } from '../../geometry/bars.js';
import { nearestScrollerOf, scrollerFor } from '../../geometry/chain.js';
import { elementOf, findContainer, isNamed } from '../target/resolve.js';
import type { ElementRef, RunOptions } from './types.js';
import { has } from './validate.js';

export type BarFinder = (document: Document) => Element[];

/** Finding bars reads every element's style, so it is repeated in at most a twentieth of the time. */
export function createBarFinder(): BarFinder {
  const found = new Map<Document, [bars: Element[], keepUntil: number]>();
  return (document) => {
    const start = now();
    let entry = found.get(document);
    if (!entry || start > entry[1]) {
      entry = [findBars(document), start + (now() - start) * 20];
      found.set(document, entry);
    }
    return entry[0];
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
