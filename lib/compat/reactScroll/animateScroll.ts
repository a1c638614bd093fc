import type { EasingFunction } from '../../engine/options/easings.js';
import type { ScrollCoordinate } from '../../engine/options/types.js';
import { BEYOND_END } from '../../geometry/view.js';
import { relative, scrollToPosition } from '../../scroll/scrollToPosition.js';
import { containerOf, getAnimationType, numberOf, travelWith } from './mapOptions.js';
import type { LooseOptions, ReactScrollOptions } from './types.js';

/** Animates to positions, whether or not `smooth` is set. */
export interface AnimateScroll {
  scrollTo(position: number, options?: LooseOptions): void;
  scrollMore(distance: number, options?: LooseOptions): void;
  scrollToTop(options?: LooseOptions): void;
  scrollToBottom(options?: LooseOptions): void;
  /** Scrolls by `y`, or with `absolute` to it. `to` and `target` are for `Events`. */
  animateTopScroll(y: number, options: LooseOptions, to?: string, target?: unknown): void;
  getAnimationType(options: { smooth?: boolean | string | undefined }): EasingFunction;
}

function animate(
  coordinate: ScrollCoordinate,
  given: LooseOptions,
  to?: string,
  target?: unknown,
): void {
  const options: ReactScrollOptions = given ?? {};
  const position = options.horizontal ? { x: coordinate } : { y: coordinate };
  travelWith(
    { ...options, smooth: options.smooth || true },
    () => [to, target as Element | undefined],
    (travel) => scrollToPosition(position, { ...travel, container: containerOf(options) }),
  );
}

/** What is no number moves nothing. */
const at = (position: unknown): ScrollCoordinate => numberOf(position) ?? relative(0);
const by = (distance: unknown): ScrollCoordinate => relative(numberOf(distance) ?? 0);

export const animateScroll: AnimateScroll = {
  scrollTo: (position, options) => animate(at(position), options),
  scrollMore: (distance, options) => animate(by(distance), options),
  scrollToTop: (options) => animate(0, options),
  scrollToBottom: (options) => animate(BEYOND_END, options),
  animateTopScroll: (y, options, to, target) =>
    animate((options as ReactScrollOptions | null)?.absolute ? at(y) : by(y), options, to, target),
  getAnimationType,
};
