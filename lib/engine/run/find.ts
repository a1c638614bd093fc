import { cancelFrame, now, requestFrame } from '../../dom/frames.js';
import { combine } from '../../dom/listen.js';
import { createTimer } from '../../dom/timer.js';
import { takeoverBy } from '../../reader/takeover.js';
import { revealing } from '../target/revealers.js';
import { takeAim, type Aim } from './aim.js';
import { CHECK_MS, PATIENCE_MS, type Phase, type Scroll } from './phase.js';
import { watchRun } from './watchRun.js';

/** Waits for the target to be rendered and within reach, and hands on the first aim at it. */
export function find(
  scroll: Scroll,
  waitFor: number,
  onFound: (aim: Aim, wasOutOfReach: boolean) => void,
): Phase {
  const { destination } = scroll;
  const timer = createTimer(look);
  let deadline = now() + waitFor;
  let wasOutOfReach = false;
  let isOver = false;

  const watch = watchRun(scroll, {
    onChange: lookSoon,
    onResize: look,
    onInput(input) {
      // A press or a tap may be what brings the target, as on a tab or a "load more" button.
      if (input.event.type === 'touchstart') return;
      const by = takeoverBy(input, { alsoBy: ['typing'] });
      if (by) scroll.end('interrupted', by);
    },
  });

  function lookSoon(): void {
    if (!isOver) requestFrame(look);
  }

  function look(): void {
    if (!scroll.isLive()) return;
    const found = destination.find();
    const revealedBy = !found || revealing.isNeededFor?.(found) ? scroll.reveal(lookSoon) : 0;
    if (!scroll.isLive()) return;
    // One that has a place is landed on even unseen, once nobody is bringing it.
    const time = now();
    const element = revealedBy > time ? undefined : found;
    const aim = element && takeAim(scroll, element);
    if (!scroll.isLive()) return;
    if (aim) return onFound(aim, wasOutOfReach);

    if (element && !wasOutOfReach) {
      wasOutOfReach = true;
      deadline = now() + PATIENCE_MS;
    }
    const left = Math.max(deadline, revealedBy) - time;
    if (left <= 0) return scroll.end(element ? 'blocked' : 'not-found');
    watch.around(found);
    timer.set(Math.min(CHECK_MS, left));
  }

  return {
    name: 'find',
    start: look,
    stop: combine(watch.stop, timer.clear, () => {
      isOver = true;
      cancelFrame(look);
    }),
  };
}
