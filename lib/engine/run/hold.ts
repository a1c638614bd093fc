import { cancelFrame, now, requestFrame } from '../../dom/frames.js';
import { combine } from '../../dom/listen.js';
import { createTimer } from '../../dom/timer.js';
import { isThere, layoutDigestOf } from '../../geometry/plan.js';
import { move } from '../drivers/write.js';
import type { Aim } from './aim.js';
import { isPress, isScrollInput } from './input.js';
import { CHECK_MS, type Phase, type Scroll } from './phase.js';
import { watchRun } from './watchRun.js';

/** However often it is restarted, a hold lasts this many times `settle` at most. */
const MAX_SETTLES = 5;

/** Keeps the target in place while the page settles, until the reader does anything. */
export function hold(scroll: Scroll, aim: Aim): Phase {
  const { settle = 1000, offset = 0 } = scroll.options;
  const timer = createTimer(onCheck);
  const limit = now() + MAX_SETTLES * settle;
  let deadline = now() + settle;
  let digest = '';

  const watch = watchRun(scroll, {
    onChange: () => requestFrame(look),
    onResize: look,
    onStop: () => aim.isOffCourse() && look(),
    onInput(event) {
      const movesOn = isPress(event) || (event as KeyboardEvent).key === 'Tab';
      if (movesOn || isScrollInput(event)) scroll.end('arrived');
    },
  });

  function look(): void {
    const change = aim.update();
    if (change === 'ended') return;
    if (change === 'shifted') {
      // One shift is often the first frame of a transition.
      requestFrame(look);
      if (!aim.plans.every(isThere)) correct();
    }
    note();
  }

  function correct(): void {
    for (const plan of aim.plans) move(plan);
    deadline = Math.min(now() + settle, limit);
  }

  function note(): void {
    digest = layoutDigestOf(aim.element, aim.plans);
    watch.around(aim.element, true);
  }

  /** Only a plain number can be trusted not to change by itself. */
  const mayHaveChanged = (): boolean =>
    typeof offset !== 'number' ||
    aim.isOffCourse() ||
    digest !== layoutDigestOf(aim.element, aim.plans);

  function onCheck(): void {
    if (scroll.isLive() && mayHaveChanged()) look();
    schedule();
  }

  function schedule(): void {
    if (now() >= deadline) scroll.end('arrived');
    else if (scroll.isLive()) timer.set(Math.min(CHECK_MS, deadline - now()));
  }

  return {
    name: 'hold',
    aim,
    start() {
      if (settle) note();
      schedule();
    },
    stop: combine(watch.stop, timer.clear, () => cancelFrame(look)),
  };
}
