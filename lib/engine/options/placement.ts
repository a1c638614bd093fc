import { attempt } from '../../dom/attempt.js';
import { isPage } from '../../dom/tree.js';
import type { Placement } from '../../geometry/aim.js';
import { nearestScrollerOf, scrollerFor } from '../../geometry/chain.js';
import type { BarFinder } from '../../geometry/findBars.js';
import { elementOf, findContainer, isNamed } from '../target/resolve.js';
import type { ElementRef, RunOptions } from './types.js';
import { has } from './validate.js';

/** Reads `offset` as of now. */
export const offsetOf = ({ offset }: RunOptions): NonNullable<Placement['offset']> =>
  (typeof offset === 'function'
    ? attempt(offset)
    : has(offset, 'current')
      ? elementOf(offset as ElementRef)
      : offset !== 'auto' && (offset as Placement['offset'])) || 0;

/** Reads, as of now, the options that say where `target` is wanted. */
export function placementOf(target: Element, options: RunOptions, bars?: BarFinder): Placement {
  const { offset, container } = options;
  const named = isNamed(container) ? findContainer(container) : undefined;
  return {
    ...options,
    offset: offsetOf(options),
    barsIn: offset === 'auto' || options.clearsBars ? bars?.find : undefined,
    limit:
      container === 'nearest'
        ? nearestScrollerOf(target)
        : named && (isPage(named) ? named : scrollerFor(named)),
  };
}
