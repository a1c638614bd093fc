import { reject } from '../dom/report.js';
import { isElement } from '../dom/tree.js';
import type { EasingFunction, EasingName } from '../engine/options/easings.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollCoordinate, ScrollOptions } from '../engine/options/types.js';
import { AMOUNT, CONTAINER, NUMBER, validate } from '../engine/options/validate.js';
import { relative, scrollToPosition } from '../scroll/scrollToPosition.js';
import { runToTarget } from '../scroll/scrollToTarget.js';

/** The options of {@link animateScrollTo}. */
export interface AnimateScrollToOptions {
  /**
   * ms for each 1000 px, so a larger value is slower.
   * @default 500
   */
  speed?: number | undefined;
  /**
   * The shortest animation, in ms.
   * @default 250
   */
  minDuration?: number | undefined;
  /**
   * The longest animation, in ms.
   * @default 3000
   */
  maxDuration?: number | undefined;
  /**
   * A function from 0..1 to 0..1, or the name of one.
   * @default 'easeOutCubic'
   */
  easing?: EasingName | EasingFunction | undefined;
  /**
   * The scroller.
   * @default window
   */
  elementToScroll?: Element | Window | undefined;
  /**
   * `false` blocks the reader's input until arrival.
   * @default true
   */
  cancelOnUserAction?: boolean | undefined;
  /**
   * px added to the vertical destination: the opposite sign to `offset`.
   * @default 0
   */
  verticalOffset?: number | undefined;
  /**
   * px added to the horizontal destination.
   * @default 0
   */
  horizontalOffset?: number | undefined;
}

function shifted(value: number | null | undefined, by: number): ScrollCoordinate | undefined {
  if (value == null) return by ? relative(by) : undefined;
  return Number.isFinite(value) ? value + by : reject('the destination', value, NUMBER[0]);
}

/** Scrolls to a `y`, an `[x, y]` (null keeps an axis) or an element. True only on arrival. */
export function animateScrollTo(
  to: number | readonly (number | null | undefined)[] | Element | null,
  options?: AnimateScrollToOptions,
): Promise<boolean> {
  const {
    speed = 500,
    elementToScroll = globalThis.window,
    cancelOnUserAction = true,
    horizontalOffset: right = 0,
    verticalOffset: down = 0,
    minDuration,
    maxDuration,
    easing,
  } = validate(options, {
    speed: AMOUNT,
    elementToScroll: CONTAINER,
    horizontalOffset: NUMBER,
    verticalOffset: NUMBER,
  });
  const shared = mergeOptions<ScrollOptions>(
    { pace: speed, minDuration, maxDuration, easing, container: elementToScroll },
    { easing: 'easeOutCubic', interrupt: cancelOnUserAction ? 'stop' : 'block' },
  );
  if (to === undefined) reject('the destination', to, 'a number, a pair or an element');
  const [x, y] = (Array.isArray(to) ? to : [null, to]) as (number | null)[];
  const scroll =
    to === null || isElement(to)
      ? runToTarget(to, {
          ...shared,
          inline: 'start',
          offsetOption: 'verticalOffset',
          offset: { top: -down, bottom: down, left: -right, right },
        })
      : scrollToPosition({ x: shifted(x, right), y: shifted(y, down) }, shared);
  return scroll.then((result) => result === 'arrived');
}
