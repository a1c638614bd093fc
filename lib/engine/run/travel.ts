import { cancelFrame, countFrames, now, requestFrame } from '../../dom/frames.js';
import type { Cleanup } from '../../dom/listen.js';
import { createTimer } from '../../dom/timer.js';
import { differ, isThere, type ScrollPlan } from '../../geometry/plan.js';
import { positionOf } from '../../geometry/view.js';
import type { Input } from '../../reader/input.js';
import type { Driver } from '../drivers/driver.js';
import { startDriver } from '../drivers/startDriver.js';
import { suspendSnapping } from '../drivers/suspendSnapping.js';
import { timedDriver } from '../drivers/timedDriver.js';
import type { RunOptions } from '../options/types.js';
import type { Aim } from './aim.js';
import { judgeInput } from './judgeInput.js';
import { CHECK_MS, PATIENCE_MS, type Phase, type Scroll } from './phase.js';
import { watchRun } from './watchRun.js';

interface TravelHandlers {
  /** Called before anything moves. It may end the scroll. */
  onDepart(): void;
  /** The target has gone, or is out of reach. */
  onLost(): void;
  /** Every scroller is within a pixel. `isRough` if the browser's animation has left it there. */
  onThere(isRough: boolean): void;
}

const paceOf = ({ smooth = true, duration, pace, easing }: RunOptions): string =>
  [smooth, duration, pace, easing].join();

/** Has a driver move the scrollers, and aims it again whenever the layout changes. */
export function travel(scroll: Scroll, aim: Aim, on: TravelHandlers): Phase {
  const { options, tolerance } = scroll;
  const timer = createTimer(onCheck);
  /** There is one for as long as this phase lasts. */
  let driver: Driver | undefined;
  /** A stop that is reported before the first frame is that of an earlier move. */
  const firstFrame = countFrames();
  let isStale = false;
  let restoreSnapping: Cleanup | undefined;

  const watch = watchRun(scroll, {
    onChange: lookSoon,
    onResize: (isFirst) => isFirst || look(),
    onLeave: jumpToEnd,
    onInput: onReader,
    onFocusReturn: takeOver,
    onStop(isSure) {
      if (!driver?.native || firstFrame.isCounting()) return;
      driver.hasRun = true;
      if (isSure && wasStoppedByMomentum()) return takeOver();
      onFrame();
      if (driver) requestFrame(onFrame, aim.element);
    },
    // A move that is seen before its input would pass for other code's, and end the scroll.
    hearsFirst: (options.interrupt ?? 'stop') !== 'stop',
  });

  function look(isFinal?: boolean): void {
    isStale = false;
    const change = aim.update(driver, isFinal);
    if (change === 'lost') return on.onLost();
    if (change === 'shifted' && driver) {
      driver = driver.reaim(aim.plans);
      // One shift is often the first frame of a transition.
      lookSoon();
    }
    // The timed driver has its frames to notice other people's scrolls in.
    if (driver && !isFinal) watch.around(aim.element, driver.native);
  }

  function lookSoon(): void {
    isStale = true;
    requestFrame(onFrame, aim.element);
  }

  /** The browser's animation has been, or is about to be, replaced by a move that does not count. */
  function takeOver(): void {
    look();
    if (driver?.native) driver = driver.reaim(aim.plans);
    requestFrame(onFrame, aim.element);
  }

  const wasStoppedByMomentum = (): boolean =>
    aim.plans.some((plan) => {
      const moved = { ...plan, at: positionOf(plan.scroller) };
      return !isThere(moved) && tolerance.hasGlided(moved);
    });

  function advance(frameTime?: number): void {
    // Arriving can itself change the layout, and a scaled scroller is measured best from close by.
    for (let tries = 3; driver && tries--;) {
      const status = driver.step(aim.plans, frameTime);
      if (status === 'moving') return requestFrame(onFrame, aim.element);
      if (status === 'animating') {
        // A return of the focus may scroll before it tells, and only a fresh position can be returned to.
        if (scroll.focusReturn.isExpected(aim.element)) requestFrame(onFrame, aim.element);
        return;
      }
      if (status === 'finished') finish();
      else if (
        status === 'stalled' ||
        aim.plans.some((plan) => aim.tolerates(plan, { x: NaN, y: NaN }, driver))
      ) {
        driver = driver.reaim(aim.plans);
      } else scroll.end('interrupted', 'other code');
    }
  }

  function finish(): void {
    look(true);
    if (!driver || !aim.plans.every(isThere)) return;
    const isRough = !!driver.native;
    // It has nothing left to stop.
    driver = undefined;
    on.onThere(isRough);
  }

  function jumpToEnd(): void {
    if (!driver) return;
    driver.stop?.(aim.plans);
    driver = timedDriver(aim.plans, 0);
    advance();
  }

  function onFrame(time?: number): void {
    if (!scroll.isLive()) return;
    if (isStale || aim.isOffCourse(driver)) look();
    advance(time);
  }

  function onCheck(): void {
    const isStuckFor = (ms: number): boolean => !!driver && now() - driver.movedAt > ms;
    if (driver?.native || isStuckFor(CHECK_MS)) onFrame();
    if (isStuckFor(PATIENCE_MS)) {
      jumpToEnd();
      if (driver) scroll.end('blocked');
    }
    if (driver) timer.set(CHECK_MS);
  }

  function onReader(input: Input): void {
    // Tab goes on from the target, which has to have the focus before the key takes effect.
    if (input.kind === 'tab' && options.focus) return jumpToEnd();
    const response = judgeInput(input, aim.plans, options.interrupt);
    if (response === 'end') scroll.end('interrupted', input.scrolls);
    else if (response) tolerance.begin(Infinity);
    if (response !== 'overrule') return;
    driver = driver?.reaim(aim.plans);
    requestFrame(onFrame, aim.element);
  }

  return {
    name: 'travel',
    aim,

    start() {
      on.onDepart();
      if (!scroll.isLive()) return;
      for (const plan of aim.plans) plan.at = positionOf(plan.scroller);
      tolerance.noteStart(aim.plans);
      restoreSnapping = suspendSnapping(aim.plans);
      // A write stops a fling, which a correction that has nothing to correct must not do.
      if (options.background && aim.plans.every(isThere)) return on.onThere(false);
      driver ??= startDriver(aim.plans, options);
      advance();
      if (!driver) return;
      firstFrame.start(1);
      watch.around(aim.element, driver.native);
      timer.set(CHECK_MS);
    },

    handOver(plans, next) {
      // A scroller with nowhere to go may have been left to another scroll.
      const goOn = (all: ScrollPlan[], some: ScrollPlan[]): boolean =>
        !differ(
          all,
          some.filter((plan) => !isThere(plan)),
          'reach',
        );
      const isSameScroll =
        goOn(aim.plans, plans) && goOn(plans, aim.plans) && paceOf(next) === paceOf(options);
      if (!isSameScroll || next.durationFor || aim.isOffCourse(driver)) return undefined;
      const running = driver;
      driver = undefined;
      // The browser needs only to be left running: asked for the same place again, it carries on.
      return running?.native ? undefined : running;
    },

    inherit(from) {
      driver ??= from?.handOver?.(aim.plans, options);
    },

    stop(isTakenOver) {
      driver?.stop?.(aim.plans, isTakenOver);
      driver = undefined;
      restoreSnapping?.();
      watch.stop();
      timer.clear();
      firstFrame.stop();
      cancelFrame(onFrame);
    },
  };
}
