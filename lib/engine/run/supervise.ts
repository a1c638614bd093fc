import { inDevelopment } from '../../dom/development.js';
import { combine, listen } from '../../dom/listen.js';
import { once } from '../../dom/once.js';
import { attempt } from '../../dom/report.js';
import { currentCause, type Cause } from '../../reader/input.js';
import { createTolerance } from '../../reader/tolerance.js';
import { explain } from '../explain/explain.js';
import type { RunOptions, ScrollResult } from '../options/types.js';
import type { Destination } from '../target/destination.js';
import { expectHandBack } from '../target/handBack.js';
import { findContainer } from '../target/resolve.js';
import { revealing, type Revelation } from '../target/revealers.js';
import type { Aim } from './aim.js';
import { arrive } from './arrive.js';
import { claim, runs, type Run } from './claims.js';
import { find } from './find.js';
import { hold } from './hold.js';
import { PATIENCE_MS, type Phase, type Scroll } from './phase.js';
import { travel } from './travel.js';

/** Takes one scroll through its phases: find, aim, travel, arrive and hold. */
export function supervise(
  destination: Destination,
  options: RunOptions,
  onResult: (result: ScrollResult) => void,
): void {
  const { pathname } = location;
  const { focusedAtStart = document.activeElement } = options;
  const signals = [options.signal, options.owner];
  const onStart = once(() => attempt(options.onStart));
  const report = once(onResult);
  const cause = currentCause();
  let revelation: Revelation | undefined;

  const run: Run = {
    phase: undefined,
    ceded: new Set(),
    expects: findContainer(options.container),
    isTarget: destination.isTarget,
    background: options.background,
    end,
  };
  const scroll: Scroll = {
    destination,
    options,
    tolerance: createTolerance(options.tolerantFrames),
    cause: cause.event,
    handBack: expectHandBack(
      options.background ? null : (options.source ?? cause.target ?? focusedAtStart),
    ),
    reveal(onAnswer) {
      if (destination.id) revelation ??= revealing.begin?.(destination.id);
      const until = revelation?.ask(onAnswer) ?? 0;
      if (until) options.onRevealing?.();
      return until;
    },
    isRevealed: () => !!revelation?.isClaimed(),
    ceded: run.ceded,
    end,
    isLive() {
      if (location.pathname !== pathname) end('cancelled', 'other code');
      return runs.has(run);
    },
  };

  const explainer = inDevelopment(() => process.env.NODE_ENV !== 'production' && explain(scroll));

  function enter(phase: Phase, beforeStart?: () => void): void {
    if (!runs.has(run)) return;
    run.phase?.stop();
    run.phase = phase;
    explainer?.onPhase(phase);
    beforeStart?.();
    if (runs.has(run)) phase.start();
  }

  function startFinding(waitFor: number, wasLost?: boolean): void {
    enter(
      find(scroll, waitFor, (aim, wasOutOfReach) => {
        // A lock that has just lifted may yet restore its old position.
        if (wasLost || wasOutOfReach) scroll.tolerance.begin();
        startTravel(aim);
      }),
    );
  }

  function startTravel(aim: Aim): void {
    enter(
      travel(scroll, aim, {
        onDepart() {
          claim(run);
          if (runs.has(run)) onStart();
        },
        onLost: () => startFinding(PATIENCE_MS, true),
        onThere(isRough) {
          const hasFocus = arrive(scroll, aim, isRough, focusedAtStart);
          // What `onEnd` does with the focus stands, since the hold is not watching yet.
          const holding = hold(scroll, aim, hasFocus);
          enter(holding, () => report('arrived'));
        },
      }),
    );
  }

  function end(result: ScrollResult, by?: Cause): void {
    if (!runs.delete(run)) return;
    run.phase?.stop(by === 'other code');
    explainer?.onEnd(result, by);
    scroll.tolerance.stop();
    revelation?.stop();
    destination.stop?.();
    unlistenToSignals();
    report(result);
  }

  const unlistenToSignals = combine(
    ...signals.map((signal) => listen(signal, 'abort', () => end('cancelled'))),
  );
  runs.add(run);
  if (signals.some((signal) => signal?.aborted)) end('cancelled');
  else startFinding(options.waitFor ?? 0);
}
