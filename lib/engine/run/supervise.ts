import { inDevelopment } from '../../dom/inDevelopment.js';
import { combine, listen } from '../../dom/listen.js';
import { once } from '../../dom/once.js';
import { attempt } from '../../dom/attempt.js';
import { currentEvent } from '../../reader/currentEvent.js';
import { pathOf } from '../../reader/input.js';
import type { Cause } from '../../reader/takeover.js';
import { createTolerance } from './tolerance.js';
import { explain } from '../explain/explain.js';
import type { RunOptions, ScrollResult } from '../options/types.js';
import type { Destination } from '../target/destination.js';
import { expectFocusReturn } from '../target/focusReturn.js';
import { findContainer } from '../target/resolve.js';
import { revealing, type Revelation } from '../target/revealers.js';
import type { Aim } from './aim.js';
import { arrive } from './arrive.js';
import { claim, runs, type Run } from './claims.js';
import { find } from './find.js';
import { hold } from './hold.js';
import { PATIENCE_MS, type PageView, type Phase, type Scroll } from './phase.js';
import { travel } from './travel.js';

/** A target may go whenever it is approached, and come back whenever it is not. */
const MAX_LOSSES = 20;

/** Takes one scroll through its phases: find, aim, travel, arrive and hold. */
export function supervise(
  destination: Destination,
  options: RunOptions,
  page: PageView,
  onResult: (result: ScrollResult) => void,
): void {
  const { focusedAtStart = document.activeElement } = options;
  const signals = [options.signal, options.owner];
  const onStart = once(() => attempt(options.onStart));
  const report = once(onResult);
  const cause = currentEvent();
  let revelation: Revelation | undefined;
  let losses = 0;

  const run: Run = {
    phase: undefined,
    givenUp: new Set(),
    expects: findContainer(options.container),
    isTarget: destination.isTarget,
    isRelative: destination.isRelative,
    background: options.background,
    end,
  };
  const scroll: Scroll = {
    destination,
    options,
    page,
    tolerance: createTolerance(options.tolerantFrames),
    cause,
    focusReturn: expectFocusReturn(
      options.background || options.isUpkeep
        ? null
        : (options.source ?? pathOf(cause)[0] ?? focusedAtStart),
    ),
    reveal(onAnswer) {
      if (destination.id) revelation ??= revealing.begin?.(destination.id);
      const until = revelation?.ask(onAnswer) ?? 0;
      if (until) options.onRevealing?.();
      return until;
    },
    isRevealed: () => !!revelation?.isClaimed(),
    givenUp: run.givenUp,
    end,
    isLive() {
      page.check();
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
        onLost: () => (losses++ < MAX_LOSSES ? startFinding(PATIENCE_MS, true) : end('blocked')),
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
    // Once the entry has changed, the browser or a router may have begun a scroll of its own.
    listen(page.signal, 'abort', () =>
      end('cancelled', page.signal?.reason === 'leaving' ? undefined : 'other code'),
    ),
    page.stop,
  );
  runs.add(run);
  if (signals.some((signal) => signal?.aborted)) end('cancelled');
  else startFinding(options.waitFor ?? 0);
}
