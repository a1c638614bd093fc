// Who has moved a scroller. Nothing here touches the page: `moves.ts` looks, and passes on the answer.
import { gap, type Span } from '../geometry/axes.js';
import { SLACK } from '../geometry/view.js';

/**
 * - `kit`: a write or an animation of the engine's.
 * - `reader`: it follows input that can reach this scroller, momentum and bounce included.
 * - `layout`: clamping, anchoring, a scroll lock, a field that a script has sized, or an element
 *   that was moved or hidden.
 * - `script`: all else, such as find in page or a screen reader.
 */
export type Source = 'kit' | 'reader' | 'layout' | 'script';

/** What was seen of one move, on the axis along which most of it went. */
export interface Sighting {
  from: number;
  to: number;
  /** How far the scroller could travel at the last look, and now. */
  rangeBefore: number;
  range: number;
  /** The engine has just written this position. */
  isWritten?: boolean | undefined;
  /** Where the browser is animating it to, at the engine's request. */
  goal?: number | undefined;
  /** The sign of the way that the reader's input goes; 0 if it may go either way. */
  wish?: number | undefined;
  /** It was hidden, or taken out of the document and put back, which makes browsers forget a position. */
  wasAway?: boolean | undefined;
  /** Where it was before a scroll lock left it nothing to scroll. */
  lockedAt?: number | undefined;
  /** The least and the most px by which the range may have been shorter for a moment since the last look. */
  dip(): Span;
  /** The browser's scroll anchoring is on. */
  isAnchored(): boolean;
}

const isBetween = (value: number, a: number, b: number): boolean =>
  value >= Math.min(a, b) - SLACK && value <= Math.max(a, b) + SLACK;

export function sourceOf(seen: Sighting): Source {
  const { from, to, rangeBefore, range, goal, wish, lockedAt } = seen;
  if (seen.isWritten) return 'kit';

  // Positions run from 0 into the negative in RTL and `column-reverse`.
  const depth = Math.abs(to);
  const isBack = depth < Math.abs(from);
  const isClamped = isBack && range < rangeBefore && gap(depth, range) <= SLACK;
  const isUnlocked = lockedAt !== undefined && gap(to, lockedAt) <= SLACK;
  if (isClamped || isUnlocked || (seen.wasAway && !to)) return 'layout';

  if (wish !== undefined && wish * (to - from) >= 0) return 'reader';
  if (goal !== undefined && isBetween(to, from, goal)) return 'kit';

  // It was clamped to a range that has grown again since.
  const [least, most] = isBack ? seen.dip() : [0, 0];
  const isFarEnough = !depth || range - depth >= least - SLACK;
  if (isBack && isFarEnough && Math.min(range, rangeBefore) - depth <= most) return 'layout';
  const growth = range - rangeBefore;
  // Nothing is anchored at the very start.
  return growth && from && isBetween(to - from, 0, growth) && seen.isAnchored()
    ? 'layout'
    : 'script';
}
