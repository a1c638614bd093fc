import { now } from '../dom/frames.js';
import { gap, type Point } from '../geometry/axes.js';

/** State lags behind scrolling: a position reported this recently that comes back is an echo. */
const ECHO_MS = 1000;

/** Tells a `scrollPos` that `setScrollPos` has caused from one that the app has chosen. */
export interface Echoes {
  expect(fraction: Point): void;
  /** Whether it is an echo. Those that were reported before it will not come back any more. */
  take(fraction: Point, view: Point, viewBefore: Point): boolean;
}

/** NaN leaves an axis alone, and so differs from nothing. */
const isSame = (a: Point, b: Point): boolean => !(gap(a.x, b.x) > 0 || gap(a.y, b.y) > 0);

export function createEchoes(): Echoes {
  let reports: { fraction: Point; time: number }[] = [];
  const recent = (): typeof reports => reports.filter(({ time }) => now() - time < ECHO_MS);
  return {
    expect: (fraction) => void (reports = [...recent(), { fraction, time: now() }]),
    take(fraction, view, viewBefore) {
      const due = isSame(view, viewBefore) ? recent() : [];
      const index = due.findIndex((each) => isSame(each.fraction, fraction));
      reports = index < 0 ? [] : due.slice(index + 1);
      return index >= 0;
    },
  };
}
