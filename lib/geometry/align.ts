import type { Span } from './axes.js';

/** Which part of the target meets the same part of its scroller; `nearest` moves the least. */
export type Alignment = 'start' | 'center' | 'end' | 'nearest';

/**
 * How far to scroll to align `target` in `view`, as in CSSOM View. With `oneWay`, `start` only
 * scrolls back and `end` only forward.
 */
export function align(
  target: Span,
  view: Span,
  alignment: Alignment,
  backward: boolean,
  oneWay?: boolean,
): number {
  const low = target[0] - view[0];
  const high = target[1] - view[1];
  if (alignment === 'center') return (low + high) / 2;
  if (alignment === 'nearest') {
    // With opposite signs the target is inside the view, or fills it.
    return low * high > 0 ? (Math.abs(low) < Math.abs(high) ? low : high) : 0;
  }
  if ((alignment === 'start') === backward) return oneWay ? Math.max(high, 0) : high;
  return oneWay ? Math.min(low, 0) : low;
}
