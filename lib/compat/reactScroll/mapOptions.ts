import { attempt } from '../../dom/attempt.js';
import { isElement } from '../../dom/tree.js';
import { easings, type EasingFunction, type EasingName } from '../../engine/options/easings.js';
import type { ElementRef, RunOptions } from '../../engine/options/types.js';
import { perSide } from '../../geometry/axes.js';
import { scrollerFor } from '../../geometry/chain.js';
import { signedDistanceOf } from '../../geometry/plan.js';
import { styleOf } from '../../geometry/style.js';
import { positionOf } from '../../geometry/view.js';
import { Events } from './Events.js';
import type { ReactScrollOptions } from './types.js';

/** Apps pass react-scroll numbers as strings, and NaN for what they have not measured yet. */
export function numberOf(value: unknown): number | undefined {
  const number = Number(value);
  return Number.isFinite(number) ? number : undefined;
}

export function getAnimationType({ smooth }: Pick<ReactScrollOptions, 'smooth'>): EasingFunction {
  const isNamed = typeof smooth === 'string' && Object.hasOwn(easings, smooth);
  return easings[isNamed ? (smooth as EasingName) : 'easeInOutQuad'];
}

/** A live reference to the one scroller that moves. */
export const containerOf = ({ containerId, container }: ReactScrollOptions): ElementRef => ({
  get current() {
    if (containerId) return document.getElementById(containerId);
    return isElement(container) ? container : document.documentElement;
  },
});

/** Where a target goes: its top or left edge at the scroller's, whatever CSS insets there are. */
export function placementFor(options: ReactScrollOptions): RunOptions {
  const offset = numberOf(options.offset) ?? 0;
  const container = containerOf(options);
  return {
    container,
    axis: options.horizontal ? 'x' : 'y',
    inline: 'start',
    framing({ scroller, bound, view }) {
      const moves = !!container.current && scroller === scrollerFor(container.current);
      if (!moves) return { target: view, view };
      return { target: perSide((axis) => bound[axis][0] + offset), view: perSide(() => 0) };
    },
  };
}

/** react-scroll's jump is a plain write of the position, which this style makes a glide. */
function isSmoothByStyle(options: ReactScrollOptions): boolean {
  const container = containerOf(options).current;
  return !!container && styleOf(scrollerFor(container)).scrollBehavior === 'smooth';
}

/** Calls `scroll` with the engine's options for how to travel, which also fire `Events`. */
export function travelWith(
  options: ReactScrollOptions,
  subject: () => [to?: string | undefined, element?: Element | undefined],
  scroll: (options: RunOptions) => unknown,
): void {
  const { smooth, duration, delay = 0, horizontal } = options;
  let hasStarted = false;
  /** An animation to the very position that it is at ends without having begun, and names no target. */
  let hasBegun = false;
  const fire = (name: string, ...position: number[]): void => {
    const [to, element] = hasBegun ? subject() : [];
    attempt(() => Events.registered[name]?.(to as string, element as HTMLElement, ...position));
  };

  function begin(isAnnounced: boolean): void {
    if (hasStarted) return;
    hasStarted = true;
    hasBegun = isAnnounced;
    if (hasBegun) fire('begin');
  }

  const timed: RunOptions = {
    easing: getAnimationType(options),
    durationFor(plans) {
      const distance = signedDistanceOf(plans.at(-1), 'reach');
      begin(!smooth || !!signedDistanceOf(plans.at(-1), 'goal'));
      if (!smooth || !distance) return 0;
      const ms = parseFloat(
        String(typeof duration === 'function' ? attempt(() => duration(distance)) : duration),
      );
      return Number.isFinite(ms) ? Math.max(ms, 0) : 1000;
    },
  };

  const run = (): unknown =>
    scroll({
      ...(!smooth && isSmoothByStyle(options) ? { onStart: () => begin(true) } : timed),
      interrupt: options.ignoreCancelEvents ? 'ignore' : 'stop',
      onEnd() {
        const scroller = containerOf(options).current;
        const position = smooth && scroller ? [positionOf(scroller)[horizontal ? 'x' : 'y']] : [];
        if (hasStarted) fire('end', ...position);
      },
    });

  if (smooth && delay > 0) setTimeout(run, delay);
  else run();
}
