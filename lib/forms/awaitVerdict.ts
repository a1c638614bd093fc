import { cancelFrame, now, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { contains, matches, viewOf } from '../dom/tree.js';
import { watchPageView } from '../history/pageView.js';
import { isField } from '../reader/gestures.js';
import { currentCause, onFocusIn, onInput, type Input } from '../reader/input.js';
import { takeoverBy } from '../reader/takeover.js';
import { complaintOf } from './companions.js';
import { findInvalid, firstControlOf, keyOf, keysIn } from './fields.js';

/** A submit, or a click that may turn out to have been one. */
export interface Attempt {
  event: Event;
  /** What holds the fields. */
  form: Element;
  button: Element | null;
  /** It is known to be a submit, so a mark from before counts too. */
  isSubmit: boolean;
  /** The field that the reader has just left, which may be marked for that alone. */
  left?: Element | undefined;
}

/** How long a form gets to show that it is waiting for an answer, before an old mark counts. */
const QUIET_MS = 100;
/** How long after the last sign of being busy a mark is still the answer to a submit, or to a click. */
const SUBMIT_MS = 120_000;
const CLICK_MS = 10_000;
/** A library moves the focus within this long of its verdict. A later move may be a screen reader's. */
const REFOCUS_MS = 500;
/** A field is shown again when it drops the focus, but an app that keeps taking it has its way. */
const MAX_REPORTS = 8;

const WAITING = ':disabled,[aria-disabled=true],[aria-busy=true]';

/** Gives a function that tells whether the form shows more signs of waiting than it does now. */
function watchBusy(scope: () => Element, button: Element | null): () => boolean {
  const countWaiting = (): number =>
    scope().querySelectorAll(WAITING).length +
    [scope(), button].filter((each) => matches(each, WAITING)).length;
  const idle = { waiting: countWaiting(), label: button?.textContent };
  return () =>
    countWaiting() > idle.waiting || (!!button?.isConnected && button.textContent !== idle.label);
}

/** Input that shows the reader to be at work again, so that a mark is no longer the attempt's. */
function movesOn(input: Input, box: Element, button: Element | null): boolean {
  const isAgain = input.path.some(
    (each) => each === button || matches(each, '[type=submit],:disabled'),
  );
  return !!(
    takeoverBy(input, { alsoBy: isAgain ? ['typing', 'tab'] : ['typing', 'tab', 'press'] }) ??
    takeoverBy(input, { alsoBy: ['edit'], within: [box] })
  );
}

/**
 * Follows one attempt, and reports the first wrong field in `box` whenever there is a verdict. A mark
 * that was there before counts only for a submit, and only once the form is no longer busy.
 */
export function awaitVerdict(
  { event, form, button, isSubmit, left }: Attempt,
  box: Element,
  onWrong: (control: Element) => void,
): Cleanup {
  // Asked now, since a form that is reset after a good submit is `:invalid` again.
  const isNative = matches(form, ':invalid') && !button?.hasAttribute('formnovalidate');
  const oldMarks = new Map(
    findInvalid(form, false).map((field) => [keyOf(field), complaintOf(field)]),
  );
  const scope = (): Element => (form.isConnected ? form : box);
  const findWrong = (): Element[] => findInvalid(scope(), isNative && form.isConnected);
  const isBusy = watchBusy(scope, button);
  const page = watchPageView();
  // A form with an action has gone to a server. It is reset, or stops being busy, on the answer.
  let isAnswered = !form.hasAttribute('action') && !button?.hasAttribute('formaction');
  // A field that a click has only just added, or the step that it has led to, has refused nothing.
  const present = new Set(isSubmit ? [] : keysIn(form));
  const uncovered = new Set();
  const focusedAtStart = box.ownerDocument.activeElement;
  const startedAt = now();
  let busyAt = startedAt;
  let wasBusy = false;
  let reported: { control?: Element; at: number; count: number } = { at: 0, count: 0 };
  const checkSoon = (): void => requestFrame(check, box);
  const quiet = createTimer(checkSoon);

  const isNewlyWrong = (field: Element): boolean =>
    isSubmit
      ? oldMarks.get(keyOf(field)) !== complaintOf(field)
      : !oldMarks.has(keyOf(field)) &&
        !contains(field, left) &&
        keysIn(field).some((key) => present.has(key));

  /** The click was for something else if the app has answered it by focusing a field that is fine. */
  function hasOtherPurpose(wrong: Element[]): boolean {
    const { activeElement: focused } = box.ownerDocument;
    const isMoved = !isSubmit && focused !== focusedAtStart && isField(focused);
    return isMoved && !wrong.some((field) => contains(field, focused));
  }

  function isOverdue(): boolean {
    if (wasBusy) busyAt = now();
    // A button that has changed its label for good looks busy for ever.
    const until = isSubmit
      ? busyAt + SUBMIT_MS
      : Math.min(busyAt + CLICK_MS, startedAt + SUBMIT_MS);
    return now() > until;
  }

  function check(): void {
    page.check();
    if (page.signal.aborted || isOverdue()) return stop();
    const wrong = findWrong();
    const keys = wrong.map(keyOf);
    for (const key of oldMarks.keys()) if (!keys.includes(key)) oldMarks.delete(key);
    const oldMarksCount = isSubmit && isAnswered && !quiet.isSet() && !isBusy();
    if (!oldMarksCount && !wrong.some(isNewlyWrong)) return;
    if (hasOtherPurpose(wrong)) return stop();

    const control = firstControlOf(
      wrong.filter((field) => contains(box, field)),
      uncovered,
    );
    if (!control || matches(control, ':disabled')) return;
    // A field that is disabled, or rendered anew, drops the focus. And a library may give it to the
    // wrong field that was registered first, which need not be the first that the reader sees.
    const { activeElement, body } = control.ownerDocument;
    const isAstray =
      activeElement === body ||
      (now() < reported.at + REFOCUS_MS &&
        wrong.some((field) => contains(field, activeElement) && !contains(field, control)));
    if (control === reported.control && !isAstray) return;
    reported = { control, at: now(), count: reported.count + 1 };
    if (reported.count >= MAX_REPORTS) stop();
    onWrong(control);
  }

  function onChange(): void {
    if (isOverdue()) return stop();
    wasBusy = isBusy();
    isAnswered ||= wasBusy;
    // The field was not marked for being left, if the click's own handlers mark it or show a wait.
    const isByClick = (): boolean =>
      currentCause().event === event && findWrong().some((field) => contains(field, left));
    if (left && (matches(button, WAITING) || isByClick())) left = undefined;
    checkSoon();
  }

  const stop = combine(
    observeMutations([box, form, button ?? form], onChange),
    listen(form, 'reset', () => ((isAnswered = true), checkSoon())),
    onFocusIn(box, checkSoon),
    onInput(viewOf(form), (input) => movesOn(input, box, button) && stop()),
    listen(page.signal, 'abort', () => stop()),
    page.stop,
    quiet.clear,
    () => cancelFrame(check),
  );
  if (isSubmit) quiet.set(QUIET_MS);
  checkSoon();
  return stop;
}
