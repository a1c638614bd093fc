import { differ, distanceOf, glanceAt, isThere, legOn, type Leg } from '../geometry/leg.js';
import { positionOf } from '../geometry/scroller.js';
import { hasStrayed } from './blame.js';
import { claim, runs, type Run } from './claims.js';
import type { Destination } from './destination.js';
import type { Driver } from './driver.js';
import { cancelFrame, now, requestFrame } from './frames.js';
import { isField, isScrollInput } from './input.js';
import { judgeInput } from './judgeInput.js';
import { combine, listen, type Cleanup } from './listen.js';
import { moveFocus } from './moveFocus.js';
import { stoppedAt } from './nativeDriver.js';
import { attempt, show, warn } from './report.js';
import { findContainer } from './resolve.js';
import { startDriver } from './startDriver.js';
import { suspendSnapping } from './suspendSnapping.js';
import { timedDriver } from './timedDriver.js';
import type { RunOptions, ScrollResult } from './types.js';
import { watchRun, watchStops } from './watchRun.js';
import { move } from './write.js';

/** Observers miss some shifts, such as a margin in transition, so a slow timer looks as well. */
const PULSE_MS = 250;
/** How long to bear with no progress, or with a target that has gone. */
const PATIENCE_MS = 1000;
/** How long after a known disturbance its after-effects are not taken for someone else's scroll. */
const GRACE_MS = 250;

/** Takes one scroll through find, aim, travel, arrive and hold. */
export function supervise(
  destination: Destination,
  options: RunOptions,
  onResult: (result: ScrollResult) => void,
): void {
  const { settle = 1000, waitFor = 0 } = options;
  const { pathname } = location;
  const cause = window.event;
  const focusedAtStart = document.activeElement;
  const expects = findContainer(options.container);
  const { background } = options;
  const run: Run = { phase: 'find', legs: [], ceded: new Set(), expects, background, end };

  let element: Element | undefined;
  let driver: Driver | undefined;
  /** The legs that the driver, or the hold, last acted on. */
  let aimed: Leg[] = [];
  /** When the find or the hold runs out. */
  let deadline = now() + waitFor;
  let holdLimit = 0;
  let graceUntil = 0;
  let correctedAt = -Infinity;
  let started = false;
  /** The target has been seen, and then was gone or out of reach. */
  let wasLost = false;
  let isStale = false;
  let seen = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  let watched: Element | undefined;
  let unwatch: Cleanup | undefined;
  let unlistenToStops: Cleanup | undefined;
  let restoreSnap: Cleanup | undefined;

  const isLive = (): boolean => run.phase !== 'done';
  const excuse = (): void => {
    graceUntil = Math.max(graceUntil, now() + GRACE_MS);
  };

  function halt(): void {
    driver?.stop?.(run.legs);
    driver = undefined;
    restoreSnap?.();
  }

  function end(result: ScrollResult): void {
    if (!isLive()) return;
    run.phase = 'done';
    runs.delete(run);
    halt();
    unwatch?.();
    unlistenToStops?.();
    unlisten();
    clearTimeout(timer);
    cancelFrame(onFrame);
    if (!holdLimit) onResult(result);
  }

  /** Find and aim, from scratch; then act on whatever has changed. */
  function look(isFinal?: boolean): void {
    isStale = false;
    if (location.pathname !== pathname) return end('cancelled');
    element = destination.find();
    const legs = element && destination.aim(element, isFinal);
    if (!isLive()) return;
    if (destination.isHashJump) run.target = element;
    if (unwatch && element && element !== watched) watch();

    if (!legs) return miss();
    const own = legs.filter((leg) => !run.ceded.has(leg.scroller));
    if (run.phase === 'find') depart(own);
    else review(own);
    seen = glanceAt(element, own);
  }

  function miss(): void {
    if (run.phase === 'travel' || (run.phase === 'find' && element && !wasLost)) {
      halt();
      wasLost = true;
      run.phase = 'find';
      deadline = now() + PATIENCE_MS;
    } else if (run.phase === 'find' && now() >= deadline) {
      if (!element) warn(() => `${show(destination.sought)} is missing or hidden: nothing moves.`);
      end(element ? 'blocked' : 'not-found');
    }
  }

  function depart(legs: Leg[]): void {
    // A lock that has just lifted may yet restore its old position.
    if (wasLost) excuse();
    run.phase = 'travel';
    run.legs = legs;
    claim(run);
    if (!started && isLive()) attempt(options.onStart);
    started = true;
    if (!isLive()) return;

    for (const leg of run.legs) leg.at = positionOf(leg.scroller);
    restoreSnap = suspendSnapping(run.legs);
    aimed = run.legs;
    driver = startDriver(run.legs, options);
    listenForStops();
    advance();
  }

  /** Tells someone else's scroll, which ends this one, from a shift, which it follows. */
  function review(legs: Leg[]): void {
    const before = run.legs;
    let isDisturbed = false;
    for (const leg of legs) {
      const old = legOn(before, leg.scroller);
      if (old?.shape !== leg.shape) {
        excuse();
        isDisturbed = true;
      }
      if (!old || !hasStrayed(old, leg.at, driver?.native, leg)) continue;
      if (!isExcused(leg)) return end('interrupted');
      // Firefox replays a jump that is undone in the next frame. A later pulse will do it instead.
      if (now() - correctedAt < PULSE_MS / 4) return;
      // Scroll events come before paint, so the stray position is never seen.
      if (driver) move(leg, old.at);
      isDisturbed = true;
    }

    run.legs = legs;
    const hasShifted = differ(aimed, legs, 'reach');
    // Anchoring keeps what the reader sees in place. Only a target gives a reason to undo that.
    const wasCarried = !driver?.native && (driver ?? run.target) && differ(before, legs, 'at');
    if (!hasShifted && !isDisturbed && !wasCarried) return;
    aimed = legs;
    // One shift is often the first frame of a transition.
    lookSoon();
    if (driver) {
      driver = driver.reaim(legs);
    } else if (!legs.every(isThere)) {
      for (const leg of legs) move(leg);
      if (isDisturbed) correctedAt = now();
      deadline = Math.min(now() + settle, holdLimit);
    }
  }

  const isExcused = (leg: Leg): boolean =>
    now() < Math.max(graceUntil, (stoppedAt.get(leg.scroller) ?? -Infinity) + GRACE_MS) ||
    !!(element && destination.isHashJump?.(element, leg, !!driver));

  function advance(frameTime?: number): void {
    // Arriving can itself change the layout, and a scaled scroller is measured best from close by.
    for (let tries = 3; driver && tries--;) {
      const status = driver.step(run.legs, frameTime);
      if (status === 'finished') {
        look(true);
        if (run.phase === 'travel' && run.legs.every(isThere)) arrive();
      } else if (status === 'stopped' && !run.legs.some(isExcused)) {
        end('interrupted');
      } else if (status === 'stopped' || status === 'stalled') {
        driver = driver.reaim(run.legs);
      } else {
        if (status === 'moving') requestFrame(onFrame);
        return;
      }
    }
  }

  function arrive(): void {
    if (driver?.native && distanceOf(run.legs)) for (const leg of run.legs) move(leg);
    driver = undefined;
    halt();
    run.phase = 'hold';
    if (graceUntil === Infinity) graceUntil = now() + GRACE_MS;
    deadline = now() + settle;
    holdLimit = deadline + 4 * settle;

    const focused = document.activeElement;
    const isTyping = focused !== focusedAtStart && isField(focused);
    if (options.focus && run.target && !isTyping) moveFocus(run.target);
    if (settle) listenForStops();
    else end('arrived');
    onResult('arrived');
  }

  function lookSoon(): void {
    isStale = true;
    requestFrame(onFrame);
  }

  /** The cheap check, made on every frame of a travel: positions only. */
  const needsLook = (): boolean =>
    location.pathname !== pathname ||
    run.legs.some((leg) => hasStrayed(leg, positionOf(leg.scroller), driver?.native));

  /** The cheap check of a hold. Only a plain offset can be trusted not to change by itself. */
  const hasChanged = (): boolean =>
    run.phase !== 'hold' ||
    typeof (options.offset ?? 0) !== 'number' ||
    needsLook() ||
    seen !== glanceAt(element, run.legs);

  function onFrame(time: number): void {
    if (isStale || needsLook()) look();
    advance(time);
  }

  function onPulse(): void {
    // A travel looks again at its end in any case, and one that has frames needs no push.
    const isIdle = !driver || driver.native || now() - driver.movedAt > PULSE_MS;
    if (driver ? isIdle && needsLook() : hasChanged()) look();
    if (isIdle) advance();
    if (driver && now() - driver.movedAt > PATIENCE_MS) {
      jumpToEnd();
      if (driver) end('blocked');
    }
    if (run.phase === 'hold' && now() >= deadline) end('arrived');
    schedulePulse();
  }

  function schedulePulse(): void {
    const wait = driver ? PULSE_MS : Math.min(PULSE_MS, Math.ceil(deadline - now()));
    if (isLive()) timer = setTimeout(onPulse, wait);
  }

  function jumpToEnd(): void {
    if (!driver) return;
    driver.stop?.(run.legs);
    driver = timedDriver(run.legs, 0);
    excuse();
    advance();
  }

  function onInput(event: Event): void {
    // The key that asked for this scroll may be about to scroll the page too.
    if (event === cause) return isScrollInput(event) ? excuse() : undefined;
    const verdict = judgeInput(event, run, options.interrupt);
    if (verdict === 'end') end('interrupted');
    else if (verdict) graceUntil = Infinity;
    if (verdict === 'overrule') {
      driver = driver?.reaim(run.legs);
      requestFrame(onFrame);
    }
  }

  function onStop(): void {
    if (needsLook()) look();
    advance();
    if (driver) requestFrame(onFrame);
  }

  function watch(): void {
    unwatch?.();
    watched = element;
    const onResize = (isFirst: boolean): void => (isFirst && driver ? undefined : look());
    const on = { onChange: lookSoon, onResize, onInput, onLeave: jumpToEnd };
    unwatch = watchRun(element, on, options.interrupt === 'block');
  }

  /** The timed driver has its frames to notice other people's scrolls in. */
  function listenForStops(): void {
    unlistenToStops?.();
    if (isLive() && (!driver || driver.native)) unlistenToStops = watchStops(element, onStop);
  }

  const signals = [options.signal, options.owner];
  const unlisten = combine(...signals.map((each) => listen(each, 'abort', () => end('cancelled'))));
  runs.add(run);
  if (signals.some((each) => each?.aborted)) end('cancelled');
  else look();
  if (isLive()) watch();
  schedulePulse();
}
