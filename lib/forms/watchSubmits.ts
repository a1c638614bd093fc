import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { viewOf } from '../dom/tree.js';
import { uncover } from '../engine/target/uncover.js';
import { onInput } from '../reader/input.js';
import { awaitVerdict } from './awaitVerdict.js';
import { findInvalid, firstControlOf } from './fields.js';

/** Reports the first wrong field in `scroller` after each failed submit of a form in or around it. */
export function watchSubmits(
  scroller: Element,
  isEnabled: () => boolean,
  onWrong: (field: Element) => void,
): Cleanup {
  const root = scroller.getRootNode() as Document;
  let wasPressed = false;
  let refusal: Event | undefined;
  let stopWaiting: Cleanup | undefined;

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as Element;
    if (!form.contains(scroller) && !scroller.contains(form)) return;
    stopWaiting?.();
    if (isEnabled()) stopWaiting = awaitVerdict(event, scroller, onWrong);
  }

  /** `checkValidity()` fires `invalid` too, and must not take the focus. */
  function afterRefusal(): void {
    const field = refusal?.target as HTMLInputElement | undefined;
    const isSubmit = wasPressed || refusal?.defaultPrevented || field === root.activeElement;
    if (field?.form && isSubmit && isEnabled()) {
      const wrong = findInvalid(field.form, true).filter((each) => scroller.contains(each));
      const control = firstControlOf(wrong);
      if (control) onWrong(control);
    }
    refusal = undefined;
    wasPressed = false;
  }

  return combine(
    listen(root, 'submit', onSubmit),
    listen(root, 'invalid', (event) => {
      // The browser is about to focus this field and say what is wrong, if it can be seen.
      const field = event.target as Element;
      if (wasPressed && !refusal && scroller.contains(field) && isEnabled()) uncover(field);
      refusal ??= event;
      requestFrame(afterRefusal, scroller);
    }),
    // Enter in a field clicks the submit button as well.
    onInput(viewOf(scroller), ({ kind, path }) => {
      if (kind !== 'click') return;
      const button = path[0]?.closest<HTMLButtonElement>('button,input');
      wasPressed = !!button?.form && button.type === 'submit';
      if (wasPressed) requestFrame(afterRefusal, scroller);
    }),
    () => {
      stopWaiting?.();
      cancelFrame(afterRefusal);
    },
  );
}
