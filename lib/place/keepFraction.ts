import { cancelFrame, requestFrame } from '../dom/frames.js';
import { isShallowEqual } from '../dom/isShallowEqual.js';
import { combine } from '../dom/listen.js';
import { observeSizes } from '../dom/observe.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { scrollToPosition } from '../engine/scrollToPosition.js';
import { perAxis, type Box, type Point } from '../geometry/axes.js';
import { positionOf } from '../geometry/view.js';
import { coveredHeightOf, onViewResize } from '../geometry/visualViewport.js';
import { onScroll } from '../reader/onScroll.js';
import { applyVoids, fractionAt, positionFor, sizeOf, type Parts } from './voids.js';

export interface PlaceSettings {
  /** The voids, as fractions of the scroller. */
  margins: Box;
  /** The point of the scroller whose content stays put. */
  view: Point;
  debounce: number;
  onPlace(fraction: Point): void;
  /** Called after the place has been restored, for whatever matters more than it. */
  onRestore(): void;
}

export interface PlaceKeeper {
  /** An axis whose fraction is NaN stays. */
  goTo(fraction: Point, view: Point, options: ScrollOptions): void;
  /** Lays the voids out again, keeping the place. */
  refresh(): void;
  stop(): void;
}

/** Keeps a scroller's voids true to its size, and the same content in view as that size changes. */
export function keepPlace(getParts: () => Parts, settings: () => PlaceSettings): PlaceKeeper {
  const { scroller, content } = getParts();
  const stopped = new AbortController();
  let voids = applyVoids(getParts(), settings().margins);
  let covered = coveredHeightOf(scroller);
  let size = sizeOf(scroller);
  let { view } = settings();
  let fraction = fractionAt(scroller, voids, view);
  let position = positionOf(scroller);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const report = (): void => settings().onPlace(fractionAt(scroller, voids, settings().view));

  function note(): void {
    ({ view } = settings());
    fraction = fractionAt(scroller, voids, view);
    position = positionOf(scroller);
    requestFrame(report);
  }

  function restore(): void {
    correctPosition(scroller, positionFor(scroller, voids, fraction, view));
    position = positionOf(scroller);
    settings().onRestore();
    requestFrame(report);
  }

  function refresh(): void {
    clearTimeout(timer);
    timer = undefined;
    covered = coveredHeightOf(scroller);
    voids = applyVoids(getParts(), settings().margins);
    restore();
  }

  /** A resize clamps the position, and the scroll event for that may come before any other news. */
  function check(isContent?: boolean): void {
    if (!isShallowEqual(size, sizeOf(scroller))) {
      size = sizeOf(scroller);
      restore();
      clearTimeout(timer);
      timer = setTimeout(refresh, settings().debounce);
    } else if (isContent || !isShallowEqual(position, positionOf(scroller))) {
      note();
    }
  }

  return {
    refresh,

    goTo(to, at, options) {
      const { x, y } = perAxis((axis) => {
        const wanted = positionFor(scroller, voids, to, at)[axis];
        return Number.isNaN(wanted) ? undefined : wanted;
      });
      const own = { container: scroller, settle: 0, signal: stopped.signal };
      if (size.y) void scrollToPosition({ x, y }, { ...options, ...own });
      note();
      // A scroller that is hidden has nowhere to go yet. It goes there once it has a size.
      if (!size.y) [fraction, view] = [to, at];
    },

    stop: combine(
      onScroll(scroller, () => check()),
      observeSizes([scroller, content], () => check(size.y > 0)),
      onViewResize(scroller, () => {
        check();
        // A phone's toolbar resizes the window in the middle of a fling, and changes nothing here.
        if (!timer && covered !== coveredHeightOf(scroller)) refresh();
      }),
      () => {
        stopped.abort();
        clearTimeout(timer);
        cancelFrame(report);
      },
    ),
  };
}
