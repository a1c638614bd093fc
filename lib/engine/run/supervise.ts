import { combine, listen } from '../../dom/listen.js';
import { once } from '../../dom/once.js';
import { attempt } from '../../dom/report.js';
import type { RunOptions, ScrollResult } from '../options/types.js';
import type { Destination } from '../target/destination.js';
import { findContainer } from '../target/resolve.js';
import type { Aim } from './aim.js';
import { arrive } from './arrive.js';
import { claim, runs, type Run } from './claims.js';
import { find } from './find.js';
import { createTolerance } from './foreignScroll.js';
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
  const focusedAtStart = document.activeElement;
  const signals = [options.signal, options.owner];
  const onStart = once(() => attempt(options.onStart));
  const report = once(onResult);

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
    cause: window.event,
    ceded: run.ceded,
    end,
    isLive() {
      if (location.pathname !== pathname) end('cancelled', true);
      return runs.has(run);
    },
  };

  function enter(phase: Phase): void {
    if (!runs.has(run)) return;
    run.phase?.stop();
    run.phase = phase;
    phase.start();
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
          arrive(scroll, aim, isRough, focusedAtStart);
          enter(hold(scroll, aim));
          report('arrived');
        },
      }),
    );
  }

  function end(result: ScrollResult, isTakenOver?: boolean): void {
    if (!runs.delete(run)) return;
    run.phase?.stop(isTakenOver);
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
