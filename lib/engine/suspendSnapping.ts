import { isThere, type Leg } from '../geometry/leg.js';
import { overrideStyle, styleOf } from '../geometry/style.js';
import { combine, type Cleanup } from './listen.js';

/** A scroller that snaps would take every position on the way to a snap point. */
export const suspendSnapping = (legs: Leg[]): Cleanup =>
  combine(
    ...legs
      .filter((leg) => !isThere(leg) && /[xyb]|inline/.test(styleOf(leg.scroller).scrollSnapType))
      .map((leg) => overrideStyle(leg.scroller, { scrollSnapType: 'none' })),
  );
