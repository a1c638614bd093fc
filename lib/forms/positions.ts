import type { EasingFunction, EasingName } from '../engine/options/easings.js';
import type { Point } from '../geometry/axes.js';

/** The content at a fraction of its length, placed at a fraction of the scroller. */
export interface AutoScrollPosition {
  /**
   * The point of the content: 0 is its top, 1 its bottom.
   * @default 0
   */
  scrollY?: number | undefined;
  /**
   * Where in the scroller that point goes: 0 is its top, 1 its bottom.
   * @default 0.1
   */
  viewY?: number | undefined;
  /**
   * As `scrollY`, across.
   * @default 0
   */
  scrollX?: number | undefined;
  /**
   * As `viewY`, across.
   * @default 0.1
   */
  viewX?: number | undefined;
}

/** A position to animate to. */
export interface AutoScrollAnimation extends AutoScrollPosition {
  /**
   * Length of the animation in ms.
   * @default 800
   */
  duration?: number | undefined;
  /**
   * A function from 0..1 to 0..1, or the name of one.
   * @default 'easeOutCubic'
   */
  smoothFunction?: EasingName | EasingFunction | undefined;
}

/** What `setScrollPos` is given. */
export type AutoScrollReport = Record<keyof AutoScrollPosition, number>;

export const viewOf = (at?: AutoScrollPosition | null): Point => ({
  x: at?.viewX ?? 0.1,
  y: at?.viewY ?? 0.1,
});

/** An axis of which nothing is said takes `otherwise`. */
export const fractionOf = (
  at: AutoScrollPosition | null | undefined,
  otherwise: number,
): Point => ({
  x: at?.scrollX ?? (at?.viewX === undefined ? otherwise : 0),
  y: at?.scrollY ?? (at?.viewY === undefined ? otherwise : 0),
});

export const keyOf = (at: AutoScrollPosition | null | undefined): string | undefined =>
  at ? [at.scrollX, at.scrollY, at.viewX, at.viewY].join() : undefined;
