import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { listenToInput } from '../engine/run/input.js';
import { findInvalid } from './fields.js';

/** How long a form library, or the server that it asks, gets to mark a field after a submit. */
const VERDICT_MS = 5000;

/** Reports the first wrong field in `scroller` after each failed submit of a form in or around it. */
export function watchSubmits(scroller: Element, onWrong: (field: Element) => void): Cleanup {
  const root = scroller.getRootNode() as Document;
  let form: Element | undefined;
  let isNative = false;
  let wasPressed = false;
  let refusal: Event | undefined;
  let stopWaiting: Cleanup | undefined;

  function report(): void {
    const field = form && findInvalid(form, isNative);
    if (field && scroller.contains(field)) onWrong(field);
  }

  function onSubmit(event: SubmitEvent): void {
    const submitted = event.target as Element;
    if (!submitted.contains(scroller) && !scroller.contains(submitted)) return;
    form = submitted;
    // Asked now, since a form that is reset after a good submit is `:invalid` again.
    isNative = form.matches(':invalid') && !event.submitter?.hasAttribute('formnovalidate');
    requestFrame(report);

    stopWaiting?.();
    const timer = setTimeout(() => stopWaiting?.(), VERDICT_MS);
    stopWaiting = combine(
      () => clearTimeout(timer),
      observeMutations([form], (records) => {
        if (records.some((each) => each.attributeName === 'aria-invalid')) requestFrame(report);
      }),
      // Once the reader is at work again, a mark comes from that work and not from the submit.
      listenToInput(window, () => stopWaiting?.()),
      listen(form, 'input', () => stopWaiting?.()),
    );
  }

  /** `checkValidity()` fires `invalid` too, and must not take the focus. */
  function afterRefusal(): void {
    const field = refusal?.target as HTMLInputElement | undefined;
    if (field && (wasPressed || refusal?.defaultPrevented || field === root.activeElement)) {
      form = field.form ?? undefined;
      isNative = true;
      report();
    }
    refusal = undefined;
    wasPressed = false;
  }

  return combine(
    listen(root, 'submit', onSubmit),
    listen(root, 'invalid', (event) => {
      refusal ??= event;
      requestFrame(afterRefusal);
    }),
    // Enter in a field clicks the submit button as well.
    listen(root, 'click', (event) => {
      const button = (event.target as Element).closest<HTMLButtonElement>('button,input');
      wasPressed = !!button?.form && button.type === 'submit';
      if (wasPressed) requestFrame(afterRefusal);
    }),
    () => {
      stopWaiting?.();
      cancelFrame(report);
      cancelFrame(afterRefusal);
    },
  );
}
