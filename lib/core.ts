export { animateScrollTo, type AnimateScrollToOptions } from './compat/animateScrollTo.js';
export { easings, type EasingFunction, type EasingName } from './engine/options/easings.js';
export { scrollToInvalid, type ScrollToInvalidOptions } from './forms/scrollToInvalid.js';
export { relative, scrollToPosition } from './scroll/scrollToPosition.js';
export { scrollToTarget } from './scroll/scrollToTarget.js';
export type {
  ElementRef,
  ScrollContainer,
  ScrollCoordinate,
  ScrollOffset,
  ScrollOptions,
  ScrollPosition,
  ScrollResult,
  ScrollTarget,
} from './engine/options/types.js';
export type { Alignment } from './geometry/align.js';
export type { Axis, Point, Sides } from './geometry/axes.js';
