export { animateScrollTo, type AnimateScrollToOptions } from './engine/animateScrollTo.js';
export { easings, type EasingFunction, type EasingName } from './engine/easings.js';
export { relative, scrollToPosition } from './engine/scrollToPosition.js';
export { scrollToTarget } from './engine/scrollToTarget.js';
export type {
  ElementRef,
  ScrollContainer,
  ScrollCoordinate,
  ScrollOffset,
  ScrollOptions,
  ScrollPosition,
  ScrollResult,
  ScrollTarget,
} from './engine/types.js';
export type { Alignment } from './geometry/align.js';
export type { Axis, Point, Sides } from './geometry/axes.js';
