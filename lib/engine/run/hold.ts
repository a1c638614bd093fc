import { cancelFrame, now, requestFrame } from '../../dom/frames.js';
import { combine } from '../../dom/listen.js';
import { createTimer } from '../../dom/timer.js';
import { matches } from '../../dom/tree.js';
import { isThere, layoutDigestOf } from '../../geometry/plan.js';
import { takeoverBy } from '../../reader/takeover.js';
import { wasJustStopped } from './tolerance.js';
import { move } from '../drivers/write.js';
import type { Aim } from './aim.js';
import { CHECK_MS, type Phase, type Scroll } from './phase.js';
import { watchRun } from './watchRun.js';

/** However often it is restarted, a hold lasts this many times `settle` at most. */
const MAX_SETTLES = 5;
/** How long the overlay that a scroll began in gets to close. */
const CLOSING_MS = 3000;

const isInert = (element: Element): boolean => matches(element, '[inert],[inert] *');

/** Keeps the target in place, and focused if it `hasFocus`, until the reader does anything. */
export function hold(scroll: Scroll, aim: Aim, hasFocus: boolean): Phase {
  const { destination, tolerance, focusReturn } = scroll;
  const { settle = 1000, offset = 0 } = scroll.options;
  const timer = createTimer(onCheck);
  const limit = now() + MAX_SETTLES * settle;
  const closingLimit = now() + CLOSING_MS;
  // An animation that has just been cut short may yet run on, even past a jump.
  const mayRunOn = aim.plans.some((plan) => wasJustStopped(plan.scroller));
  let deadline = now() + Math.max(settle, mayRunOn ? CHECK_MS : 0);
  let digest = '';
  let isStale = false;
  let wasFocusReturned = false;
  let isFocusing = false;
  let wasInert = isInert(aim.element);

  const watch = watchRun(scroll, {
    onChange: lookSoon,
    onResize: (isFirst) => (!isFirst || mayHaveChanged()) && look(),
    onFocusReturn,
    onStop: () => aim.isOffCourse() && look(),
    onInput(input) {
      const by = takeoverBy(input, { alsoBy: ['press', 'tab'] });
      if (by) scroll.end('arrived', by);
    },
  });

  function lookSoon(): void {
    isStale = true;
    requestFrame(onFrame, aim.element);
  }

  function onFrame(): void {
    if (isStale || aim.isOffCourse()) look();
    if (tolerance.isAlert() && scroll.isLive()) requestFrame(onFrame, aim.element);
  }

  function look(): void {
    isStale = false;
    const change = aim.update();
    if (change === 'ended') return;
    if (change === 'shifted') {
      // One shift is often the first frame of a transition.
      lookSoon();
      if (!aim.plans.every(isThere)) correct();
    }
    note();
    keepFocus();
  }

  function onFocusReturn(): void {
    // A trap that takes the focus straight back is still open. Its closing is news enough.
    if (isFocusing) return;
    wasFocusReturned = true;
    lookSoon();
  }

  /** The focus is lost to an overlay that closes, and with a target that is rendered anew. */
  function keepFocus(): void {
    const { activeElement, body } = aim.element.ownerDocument;
    isFocusing = hasFocus && (wasFocusReturned || activeElement === body);
    if (isFocusing) destination.focus?.(aim.element);
    wasFocusReturned = isFocusing = false;
    // The opener of a combobox keeps the focus throughout, so no event tells of its closing.
    if (!wasInert || isInert(aim.element)) return;
    wasInert = false;
    if (activeElement && focusReturn.isTo(activeElement, aim.element)) onFocusReturn();
  }

  function correct(): void {
    for (const plan of aim.plans) move(plan);
    deadline = Math.max(deadline, Math.min(now() + settle, limit));
  }

  const takeDigest = (): string =>
    layoutDigestOf(aim.element, aim.plans) + destination.barsDigestOf?.(aim.element);

  function note(): void {
    digest = takeDigest();
    watch.around(aim.element, true);
  }

  /** An offset that is read from the app may change unseen, and a pane may be opening. */
  const mayHaveChanged = (): boolean =>
    typeof offset === 'function' ||
    typeof offset === 'object' ||
    aim.plans.length > 1 ||
    aim.isOffCourse() ||
    digest !== takeDigest();

  function onCheck(): void {
    if (scroll.isLive() && mayHaveChanged()) look();
    schedule();
  }

  function schedule(): void {
    if (now() < closingLimit && focusReturn.isExpected(aim.element)) {
      deadline = Math.max(deadline, now() + 2 * CHECK_MS);
    }
    if (now() >= deadline) scroll.end('arrived');
    else if (scroll.isLive()) timer.set(Math.min(CHECK_MS, deadline - now()));
  }

  return {
    name: 'hold',
    aim,
    start() {
      if (mayRunOn) tolerance.begin();
      schedule();
      if (!scroll.isLive()) return;
      note();
      requestFrame(onFrame, aim.element);
    },
    stop: combine(watch.stop, timer.clear, () => cancelFrame(onFrame)),
  };
}
