import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { viewOf } from '../dom/tree.js';
import { onInput, type Input } from '../reader/input.js';
import { complaintOf, findInvalid, firstControlOf } from './fields.js';

/** How long a form gets to show that it is waiting for an answer, before an old mark counts. */
const QUIET_MS = 100;

/** A field that is rendered anew is still the same field. */
const keyOf = (field: Element): unknown => field.getAttribute('name') || field.id || field;

/** Input that shows the reader to be at work again, so that a mark is no longer the submit's. */
const movesOn = ({ kind, scrolls, path }: Input, scroller: Element): boolean =>
  !!scrolls ||
  kind === 'tab' ||
  (kind === 'edit' && path.includes(scroller)) ||
  (kind === 'press' && !path[0]?.closest('[type=submit],:disabled'));

/**
 * Follows one submit, for as long as it takes, and reports the first wrong field whenever there is
 * a verdict. A mark that was there before the submit counts only once the form is no longer busy.
 */
export function awaitVerdict(
  event: SubmitEvent,
  scroller: Element,
  onWrong: (control: Element) => void,
): Cleanup {
  const form = event.target as Element;
  const { submitter } = event;
  // Asked now, since a form that is reset after a good submit is `:invalid` again.
  const isNative = form.matches(':invalid') && !submitter?.hasAttribute('formnovalidate');
  const oldMarks = new Map(
    findInvalid(form, false).map((field) => [keyOf(field), complaintOf(field)]),
  );
  const scope = (): Element => (form.isConnected ? form : scroller);
  const countWaiting = (): number =>
    scope().querySelectorAll(':disabled,[aria-disabled=true],[aria-busy=true]').length +
    Number(scope().matches('[aria-busy=true]'));
  const idle = { waiting: countWaiting(), label: submitter?.textContent };
  const isBusy = (): boolean =>
    countWaiting() > idle.waiting ||
    (!!submitter?.isConnected && submitter.textContent !== idle.label);
  // A form with an action has gone to a server. It is reset, or stops being busy, on the answer.
  let isAnswered = !form.hasAttribute('action') && !submitter?.hasAttribute('formaction');
  let reported: Element | undefined;
  const checkSoon = (): void => requestFrame(check, scroller);
  const quiet = createTimer(checkSoon);

  function check(): void {
    const wrong = findInvalid(scope(), isNative && form.isConnected);
    const keys = wrong.map(keyOf);
    for (const key of oldMarks.keys()) if (!keys.includes(key)) oldMarks.delete(key);
    const isNews = wrong.some((field) => oldMarks.get(keyOf(field)) !== complaintOf(field));
    if (!isNews && (!isAnswered || quiet.isSet() || isBusy())) return;

    const control = firstControlOf(wrong.filter((field) => scroller.contains(field)));
    if (!control || control.matches(':disabled')) return;
    // A field that is disabled, or rendered anew, drops the focus.
    const { activeElement, body } = control.ownerDocument;
    if (control === reported && activeElement !== body) return;
    reported = control;
    onWrong(control);
  }

  function onNews(isAnswer: boolean): void {
    isAnswered ||= isAnswer;
    checkSoon();
  }

  const stop = combine(
    observeMutations([scroller, form], () => onNews(isBusy())),
    listen(form, 'reset', () => onNews(true)),
    onInput(viewOf(form), (input) => movesOn(input, scroller) && stop()),
    quiet.clear,
    () => cancelFrame(check),
  );
  quiet.set(QUIET_MS);
  checkSoon();
  return stop;
}
