import { cancelFrame, now, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { contains, matches, viewOf } from '../dom/tree.js';
import { boxOf } from '../geometry/box.js';
import { watchPageView } from '../history/pageView.js';
import { currentEvent } from '../reader/currentEvent.js';
import { onFocusIn, onInput, type Input } from '../reader/input.js';
import { takeoverBy } from '../reader/takeover.js';
import { watchApp } from './appsAnswer.js';
import { errorMessageOf } from './companions.js';
import { FIELDS, keyOf, keysIn } from './fields.js';
import { lookAt } from './fieldView.js';
import type { Invalid } from './findInvalid.js';
import { targetOf } from './showInvalid.js';
import { whenStill } from './whenStill.js';

/** A submit, or a click that may turn out to have been one. */
export interface Attempt {
  event: Event;
  /** What holds the fields. */
  form: Element;
  button: Element | null;
  /** It is known to be a submit, so a mark from before counts too. */
  isSubmit: boolean;
  /** The page is not to move before this time. */
  stillUntil: number;
  /** It has been sent off, and the answer may clear the old marks. This is asked after the event. */
  awaitsAnswer(): boolean;
  findWrong(): Invalid[];
  /** The keys of the fields that this button has made wrong in full view. It is added to. */
  madeWrong?: Set<unknown> | undefined;
  /** The field that the reader has just left, which may be marked for that alone. */
  left?: Element | undefined;
  /** Given if the attempt was made before this code came. */
  focusedBefore?: Element | null | undefined;
}

/** How long a form gets to show that it is waiting for an answer, before an old mark counts. */
const QUIET_MS = 100;
/** How long after the last sign of being busy a mark is still the answer to a submit, or to a click. */
const SUBMIT_MS = 120_000;
const CLICK_MS = 10_000;
/** A library moves the focus within this long of its validation. A later move may be a screen reader's. */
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

const toggleOf = (button: Element | null): string =>
  ['aria-expanded', 'aria-pressed'].map((name) => button?.getAttribute(name)).join();

const messageOf = ({ element, isMessage }: Invalid): string =>
  isMessage ? element.textContent : errorMessageOf(element);

function isUnseen(invalid: Invalid): boolean {
  const target = targetOf(invalid);
  return !target || lookAt(target, (view) => view.isOutOfSight());
}

/**
 * Follows one attempt, and reports what is wrong whenever it has been refused. A mark that was there
 * before counts only for a submit, and only once the form is no longer busy.
 */
export function awaitValidation(
  {
    event,
    form,
    button,
    isSubmit,
    stillUntil,
    awaitsAnswer,
    findWrong,
    madeWrong,
    left,
    focusedBefore,
  }: Attempt,
  box: Element,
  scroller: Element,
  onRefused: (wrong: Invalid[]) => void,
): Cleanup {
  const keyFor = ({ element }: Invalid): unknown => keyOf(element);
  const oldMarks = new Map(findWrong().map((each) => [keyFor(each), messageOf(each)]));
  const isBusy = watchBusy(() => (form.isConnected ? form : box), button);
  const app = watchApp(box, scroller, focusedBefore);
  const page = watchPageView();
  // A field that a click has only just added, or the step that it has led to, has refused nothing.
  const present = new Set(isSubmit ? [] : keysIn(form));
  const countFields = (): number => box.querySelectorAll(FIELDS).length;
  const before = { fields: countFields(), toggled: toggleOf(button) };
  const startedAt = now();
  let busyAt = startedAt;
  let wasBusy = false;
  let isAnswered = false;
  let reported: { first?: Element; hasFocus?: boolean; at: number; count: number } = {
    at: 0,
    count: 0,
  };
  let stopWaiting: Cleanup | undefined;
  let unwatchOverlay: Cleanup | undefined;
  const checkSoon = (): void => requestFrame(check, box);
  const quiet = createTimer(checkSoon);

  function isSubmitRefused(wrong: Invalid[]): boolean {
    const oldMarksCount = (isAnswered || !awaitsAnswer()) && !quiet.isSet() && !isBusy();
    return wrong.some((each) => oldMarksCount || oldMarks.get(keyFor(each)) !== messageOf(each));
  }

  function isClickRefused(wrong: Invalid[]): boolean {
    // Taking a row out gives the errors of the rows after it other names, and adds none.
    const isRenamed = countFields() !== before.fields && wrong.length <= oldMarks.size;
    if (isRenamed || toggleOf(button) !== before.toggled) return false;
    const own = wrong.filter(({ element }) => {
      const isNew = !oldMarks.has(keyOf(element)) && !contains(element, left);
      const wasThere = keysIn(element).some((key) => present.has(key));
      return wasThere && (isNew || (madeWrong?.has(keyOf(element)) && !quiet.isSet() && !isBusy()));
    });
    for (const each of own) madeWrong?.add(keyFor(each));
    return own.some(isUnseen);
  }

  function isOverdue(): boolean {
    if (wasBusy) busyAt = now();
    // A button that has changed its label for good looks busy for ever.
    const until = isSubmit
      ? busyAt + SUBMIT_MS
      : Math.min(busyAt + CLICK_MS, startedAt + SUBMIT_MS);
    return now() > until;
  }

  /** Whether the field that was shown is still the first, and still has the focus. */
  function isShown(wrong: Invalid[]): boolean {
    const [first, ...later] = wrong;
    const { activeElement: focused, body } = box.ownerDocument;
    // A field that is disabled, or rendered anew, drops the focus. And a library may give it to the
    // wrong field that was registered first, which need not be the first that the reader sees.
    const isFocusMisplaced =
      focused === body ||
      (now() < reported.at + REFOCUS_MS && later.some(({ element }) => contains(element, focused)));
    return first?.element === reported.first && !(isFocusMisplaced && reported.hasFocus);
  }

  function check(): void {
    page.check();
    if (page.signal.aborted || isOverdue()) return stop();
    if (stopWaiting) return;
    const wrong = findWrong();
    const isRefused = isSubmit ? isSubmitRefused(wrong) : reported.count || isClickRefused(wrong);
    const keys = wrong.map(keyFor);
    for (const key of oldMarks.keys()) if (!keys.includes(key)) oldMarks.delete(key);
    const [first] = wrong;
    if (!isRefused || !first || isShown(wrong)) return;
    stopWaiting = whenStill(
      box,
      () => boxOf(first.element),
      report,
      Math.max(0, stillUntil - now()),
    );
  }

  function report(): void {
    stopWaiting = undefined;
    const wrong = findWrong();
    const answer = app.answerTo(wrong);
    // A dialog that says "Saving" may only be fading out.
    if (answer === 'overlay' && isSubmit) {
      return void (unwatchOverlay ??= observeMutations([box.ownerDocument], checkSoon));
    }
    if (answer) return stop();
    const [first] = wrong;
    if (!first || matches(wrong.map(targetOf).find(Boolean), ':disabled')) return;
    if (reported.count + 1 >= MAX_REPORTS) stop();
    onRefused(wrong);
    const hasFocus = box.ownerDocument.activeElement !== box.ownerDocument.body;
    reported = { first: first.element, hasFocus, at: now(), count: reported.count + 1 };
  }

  function onChange(): void {
    if (isOverdue()) return stop();
    wasBusy = isBusy();
    isAnswered ||= wasBusy;
    // The field was not marked for being left, if the click's own handlers mark it or show a wait.
    const isByClick = (): boolean =>
      currentEvent() === event && findWrong().some(({ element }) => contains(element, left));
    if (left && (matches(button, WAITING) || isByClick())) left = undefined;
    checkSoon();
  }

  const stop = combine(
    observeMutations([box, form, button ?? form], onChange),
    // React resets a form when its action is over.
    listen(form, 'reset', () => ((isAnswered = true), checkSoon())),
    onFocusIn(box.ownerDocument, checkSoon),
    onInput(viewOf(form), (input) => movesOn(input, box, button) && stop()),
    listen(page.signal, 'abort', () => stop()),
    page.stop,
    app.stop,
    quiet.clear,
    () => stopWaiting?.(),
    () => unwatchOverlay?.(),
    () => cancelFrame(check),
  );
  if (isSubmit || madeWrong?.size) quiet.set(QUIET_MS);
  checkSoon();
  return stop;
}
