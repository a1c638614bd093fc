import { differ, distanceOf, glanceAt, isThere, legOn, type Leg } from '../geometry/leg.js';
import { positionOf } from '../geometry/scroller.js';
import { createGrace, hasStrayed } from './blame.js';
import { claim, runs, type Run } from './claims.js';
import type { Destination } from './destination.js';
import type { Driver } from './driver.js';
import { cancelFrame, now, requestFrame } from './frames.js';
import { isField, isScrollInput } from './input.js';
import { judgeInput } from './judgeInput.js';
import { combine, listen, type Cleanup } from './listen.js';
import { moveFocus } from './moveFocus.js';
import { attempt, show, warn } from './report.js';
import { findContainer } from './resolve.js';
import { startDriver } from './startDriver.js';
import { suspendSnapping } from './suspendSnapping.js';
import { timedDriver } from './timedDriver.js';
import type { RunOptions, ScrollResult } from './types.js';
import { watchRun } from './watchRun.js';
import { forceRepaint, move } from './write.js';

/** Observers miss some shifts, such as a margin in transition, so a slow timer looks as well. */
const PULSE_MS = 250;
/** How long to bear with no progress, or with a target that has gone. */
const PATIENCE_MS = 1000;

/**
 * Takes one scroll through find, aim, travel, arrive and hold. Every event leads to one of two
 * steps: `look`, which measures and decides, and `advance`, which lets the driver move.
 */
export function supervise(
  destination: Destination,
  options: RunOptions,
  onResult: (result: ScrollResult) => void,
): void {
  const { settle = 1000, waitFor = 0, background } = options;
  const { pathname } = location;
  const cause = window.event;
  const focusedAtStart = document.activeElement;
  const expects = findContainer(options.container);
  const run: Run = { phase: 'find', legs: [], ceded: new Set(), expects, background, end };
  const grace = createGrace(options.graceFrames);

  let element: Element | undefined;
  /** There is one during travel, and only then. */
  let driver: Driver | undefined;
  /** The legs that the driver, or the hold, last acted on. */
  let aimed: Leg[] = [];
  let lastGlance = '';
  /** When the find or the hold runs out. */
  let deadline = now() + waitFor;
  let holdLimit = 0;
  let hasStarted = false;
  /** The target has been seen, and then was gone or out of reach. */
  let wasLost = false;
  let isStale = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let restoreSnapping: Cleanup | undefined;

  const isLive = (): boolean => run.phase !== 'done';

  /** Finds and aims from scratch, and acts on whatever has changed. */
  function look(isFinal?: boolean): void {
    isStale = false;
    if (location.pathname !== pathname) return end('cancelled', true);
    element = destination.find();
    const legs = element && destination.aim(element, isFinal);
    if (!isLive()) return;
    if (destination.isHashJump) run.target = element;

    const own = legs?.filter((leg) => !run.ceded.has(leg.scroller));
    if (!own) miss();
    else if (run.phase === 'find') depart(own);
    else review(own);
    if (run.phase === 'hold') lastGlance = glanceAt(element, run.legs);
    // The timed driver has its frames to notice other people's scrolls in.
    if (isLive()) watch.update(element, !driver || !!driver.native);
  }

  function miss(): void {
    if (run.phase === 'travel' || (run.phase === 'find' && element && !wasLost)) {
      halt();
      wasLost = true;
      run.phase = 'find';
      deadline = now() + PATIENCE_MS;
    } else if (run.phase === 'find' && now() >= deadline) {
      const sought = (): string => show(destination.sought);
      if (!element) warn(() => `${sought()} is missing or hidden, or outside its container.`);
      end(element ? 'blocked' : 'not-found');
    }
  }

  function depart(legs: Leg[]): void {
    // A lock that has just lifted may yet restore its old position.
    if (wasLost) grace.begin();
    run.phase = 'travel';
    run.legs = legs;
    claim(run);
    if (!hasStarted && isLive()) attempt(options.onStart);
    hasStarted = true;
    if (!isLive()) return;

    for (const leg of run.legs) leg.at = positionOf(leg.scroller);
    restoreSnapping = suspendSnapping(run.legs);
    aimed = run.legs;
    driver = startDriver(run.legs, options);
    advance();
  }

  const isExcused = (leg: Leg): boolean =>
    grace.covers(leg) || !!(element && destination.isHashJump?.(element, leg, !!driver));

  /** Tells someone else's scroll, which ends this one, from a shift, which it follows. */
  function review(legs: Leg[]): void {
    const before = run.legs;
    let isDisturbed = legs.some((leg) => leg.shape !== legOn(before, leg.scroller)?.shape);
    if (isDisturbed) grace.begin();
    for (const leg of legs) {
      const old = legOn(before, leg.scroller);
      if (!old || !hasStrayed(old, leg.at, driver?.native, leg)) continue;
      if (!isExcused(leg)) return end('interrupted', true);
      // This is before paint, so the stray position is never seen.
      if (driver) move(leg, old.at);
      isDisturbed = true;
    }

    run.legs = legs;
    // Anchoring keeps what the reader sees in place. Only a target gives a reason to undo that.
    const wasCarried = !driver?.native && (driver ?? run.target) && differ(before, legs, 'at');
    if (!isDisturbed && !wasCarried && !differ(aimed, legs, 'reach')) return;
    aimed = legs;
    forceRepaint();
    // One shift is often the first frame of a transition.
    lookSoon();
    if (driver) {
      driver = driver.reaim(legs);
    } else if (!legs.every(isThere)) {
      for (const leg of legs) move(leg);
      deadline = Math.min(now() + settle, holdLimit);
    }
  }

  function advance(frameTime?: number): void {
    // Arriving can itself change the layout, and a scaled scroller is measured best from close by.
    for (let tries = 3; driver && tries--;) {
      const status = driver.step(run.legs, frameTime);
      if (status === 'moving') return requestFrame(onFrame);
      if (status === 'coasting') return;
      if (status === 'finished') {
        look(true);
        if (run.phase === 'travel' && run.legs.every(isThere)) arrive();
      } else if (status === 'stalled' || run.legs.some(isExcused)) {
        driver = driver.reaim(run.legs);
      } else {
        end('interrupted');
      }
    }
  }

  function jumpToEnd(): void {
    if (!driver) return;
    driver.stop?.(run.legs);
    driver = timedDriver(run.legs, 0);
    advance();
  }

  function arrive(): void {
    if (driver?.native && distanceOf(run.legs)) for (const leg of run.legs) move(leg);
    driver = undefined;
    halt();
    run.phase = 'hold';
    grace.windDown();
    deadline = now() + settle;
    holdLimit = deadline + 4 * settle;
    lastGlance = glanceAt(element, run.legs);

    const focused = document.activeElement;
    const isTyping = focused !== focusedAtStart && isField(focused);
    if (options.focus && run.target && !isTyping) moveFocus(run.target);
    if (!settle) end('arrived');
    if (isLive()) watch.update(element, true);
    schedulePulse();
    onResult('arrived');
  }

  function halt(isTakenOver?: boolean): void {
    driver?.stop?.(run.legs, isTakenOver);
    driver = undefined;
    restoreSnapping?.();
  }

  function end(result: ScrollResult, isTakenOver?: boolean): void {
    if (!isLive()) return;
    run.phase = 'done';
    runs.delete(run);
    halt(isTakenOver);
    watch.stop();
    unlistenToSignals();
    clearTimeout(timer);
    cancelFrame(onFrame);
    if (!holdLimit) onResult(result);
  }

  function lookSoon(): void {
    isStale = true;
    requestFrame(onFrame);
  }

  /** The cheap check, which reads positions only. */
  const isOffCourse = (): boolean =>
    location.pathname !== pathname ||
    run.legs.some((leg) => hasStrayed(leg, positionOf(leg.scroller), driver?.native));

  function onFrame(time?: number): void {
    if (isStale || isOffCourse()) look();
    advance(time);
  }

  function onPulse(): void {
    if (!driver) {
      // Only a plain number can be trusted not to change by itself.
      const isPlain = run.phase === 'hold' && typeof (options.offset ?? 0) === 'number';
      if (!isPlain || isOffCourse() || lastGlance !== glanceAt(element, run.legs)) look();
    } else if (driver.native || now() - driver.movedAt > PULSE_MS) {
      onFrame();
    }
    if (driver && now() - driver.movedAt > PATIENCE_MS) {
      jumpToEnd();
      if (driver) end('blocked');
    }
    if (run.phase === 'hold' && now() >= deadline) end('arrived');
    schedulePulse();
  }

  function schedulePulse(): void {
    const wait = driver ? PULSE_MS : Math.min(PULSE_MS, Math.ceil(deadline - now()));
    clearTimeout(timer);
    if (isLive()) timer = setTimeout(onPulse, wait);
  }

  const watch = watchRun(
    {
      onChange: lookSoon,
      onLeave: jumpToEnd,
      onResize(isFirst) {
        if (!isFirst || !driver) look();
      },
      onStop() {
        if (driver && !driver.native) return;
        if (driver) driver.hasRun = true;
        onFrame();
        if (driver) requestFrame(onFrame);
      },
      onInput(event) {
        // The key that asked for this scroll may be about to scroll the page too.
        if (event === cause) return isScrollInput(event) ? grace.begin() : undefined;
        const verdict = judgeInput(event, run, options.interrupt);
        if (verdict === 'end') end('interrupted');
        else if (verdict) grace.begin(Infinity);
        if (verdict !== 'overrule') return;
        driver = driver?.reaim(run.legs);
        requestFrame(onFrame);
      },
    },
    options.interrupt === 'block',
  );

  const signals = [options.signal, options.owner];
  const unlistenToSignals = combine(
    ...signals.map((signal) => listen(signal, 'abort', () => end('cancelled'))),
  );
  runs.add(run);
  if (signals.some((signal) => signal?.aborted)) end('cancelled');
  else look();
  schedulePulse();
}
