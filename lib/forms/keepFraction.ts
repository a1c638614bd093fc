import { cancelFrame, requestFrame } from '../dom/frames.js';
import { isShallowEqual } from '../dom/isShallowEqual.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeSizes } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import type { RunOptions, ScrollOptions } from '../engine/options/types.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { perAxis, perSide, type Box, type Point } from '../geometry/axes.js';
import { positionOf } from '../geometry/view.js';
import { coveredHeightOf, onViewResize } from '../geometry/visualViewport.js';
import { watchMoves } from '../reader/moves.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';
import { applyMargins, fractionAt, positionFor, sizeOf, type Parts } from './margins.js';

export interface PlaceSettings {
  /** The margins, as fractions of the scroller. */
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
  /** The position that `goTo` would go to. */
  locate(fraction: Point, view: Point): Point;
  /** Goes back to `y` px from the top of the content, and across to where it was found. */
  resume(y: number): void;
  /** Lays the margins out again, keeping the place. */
  refresh(): void;
  /** Acts from now until the returned function is called. The place outlasts that. */
  watch(): Cleanup;
}

/**
 * Keeps a scroller's margins true to its size, and the same content in view as that size changes.
 * A page keeps its own place.
 */
export function keepFraction(getParts: () => Parts, settings: () => PlaceSettings): PlaceKeeper {
  const parts = getParts();
  const { scroller, content } = parts;
  const debounce = createTimer(refresh);
  let margins = perSide(() => 0);
  const startX = positionOf(scroller).x;
  let covered = 0;
  let size = sizeOf(scroller);
  let { view } = settings();
  let fraction = fractionAt(parts, margins, view);
  let isRestoring = false;

  const report = (): void => settings().onPlace(fractionAt(parts, margins, settings().view));

  function note(): void {
    ({ view } = settings());
    fraction = fractionAt(parts, margins, view);
    requestFrame(report, scroller);
  }

  function restore(): void {
    isRestoring = true;
    if (!parts.isInPage) correctPosition(scroller, positionFor(parts, margins, fraction, view));
    isRestoring = false;
    settings().onRestore();
    requestFrame(report, scroller);
  }

  function refresh(): void {
    debounce.clear();
    covered = coveredHeightOf(scroller);
    margins = applyMargins(getParts(), settings().margins);
    restore();
  }

  /** A resize clamps the position, and the scroll event for that may come before any other news. */
  function check(hasChanged?: boolean): void {
    if (!isShallowEqual(size, sizeOf(scroller))) {
      size = sizeOf(scroller);
      restore();
      debounce.set(settings().debounce);
    } else if (hasChanged) {
      note();
    }
  }

  return {
    refresh,
    locate: (to, at) => positionFor(parts, margins, to, at),

    resume(y) {
      const { x } = positionFor(
        parts,
        margins,
        perAxis(() => 0),
        perAxis(() => 0),
      );
      correctPosition(scroller, { x: x + startX, y: y + margins.y[0] });
      note();
    },

    goTo(to, at, options) {
      const { x, y } = perAxis((axis) => {
        const wanted = positionFor(parts, margins, to, at)[axis];
        return Number.isNaN(wanted) ? undefined : wanted;
      });
      if (size.y)
        void scrollToPosition({ x, y }, {
          ...options,
          container: scroller,
          settle: 0,
          isOptional: true,
        } as RunOptions);
      note();
      // A scroller that is hidden has nowhere to go yet. It goes there once it has a size.
      if (!size.y) [fraction, view] = [to, at];
    },

    watch() {
      refresh();
      const moves = watchMoves(scroller, { onMove: () => isRestoring || check(true) });
      return combine(
        observeSizes([scroller, content], () => check(size.y > 0)),
        onViewResize(scroller, () => {
          check();
          // A phone's toolbar resizes the window in the middle of a fling, and changes nothing here.
          if (!debounce.isSet() && covered !== coveredHeightOf(scroller)) refresh();
        }),
        debounce.clear,
        () => {
          // The last move may not have been told of yet.
          if (isShallowEqual(size, sizeOf(scroller))) moves.look();
          moves.stop();
          cancelFrame(report);
        },
      );
    },
  };
}
