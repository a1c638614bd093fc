import { cancelFrame, now, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { contains, matches, viewOf } from '../dom/tree.js';
import { uncover } from '../engine/target/uncover.js';
import { onFocusOut, onInput, type Input } from '../reader/input.js';
import { awaitVerdict, type Attempt } from './awaitVerdict.js';
import { findInvalid, firstControlOf } from './fields.js';

/** A `button` with another role is a field or a tab. */
const BUTTON =
  'button:not([role]),[role=button],[role=menuitem],input[type=button],input[type=submit],input[type=image]';

/** A field that was left this long before a click, as by Tab, may still be being checked for that. */
const LEFT_MS = 2000;

/**
 * Reports the first wrong field in `box` after each failed submit of a form in or around it. A click
 * on any button after which fields become wrong is one too.
 */
export function watchSubmits(
  box: Element,
  isEnabled: () => boolean,
  onWrong: (field: Element) => void,
): Cleanup {
  const root = box.getRootNode() as Document;
  /** The buttons that have proved to submit. A second try changes no mark, and so would not show it. */
  const submitters = new WeakSet<Element>();
  let left: { field: Element; at: number } | undefined;
  let wasPressed = false;
  let refusal: Event | undefined;
  let stopWaiting: Cleanup | undefined;

  function follow(attempt: Attempt): void {
    stopWaiting?.();
    if (!isEnabled()) return;
    stopWaiting = awaitVerdict(attempt, box, (control) => {
      if (attempt.button && !attempt.isSubmit) submitters.add(attempt.button);
      onWrong(control);
    });
  }

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as Element;
    if (!contains(form, box) && !contains(box, form)) return;
    follow({ event, form, button: event.submitter, isSubmit: true });
  }

  /** Enter in a field clicks the submit button as well. */
  function onClick({ path, event }: Input): void {
    const button = path.find((each) => matches(each, BUTTON)) as HTMLButtonElement | undefined;
    wasPressed = !!button?.form && button.type === 'submit';
    if (wasPressed) requestFrame(afterRefusal, box);
    if (!button) return;
    const field = left && now() - left.at < LEFT_MS ? left.field : undefined;
    follow({ event, form: box, button, isSubmit: submitters.has(button), left: field });
  }

  /** `checkValidity()` fires `invalid` too, and must not take the focus. */
  function afterRefusal(): void {
    const field = refusal?.target as HTMLInputElement | undefined;
    const isSubmit = wasPressed || refusal?.defaultPrevented || field === root.activeElement;
    if (field?.form && isSubmit && isEnabled()) {
      const wrong = findInvalid(field.form, true).filter((each) => contains(box, each));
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
      if (wasPressed && !refusal && contains(box, field) && isEnabled()) uncover(field);
      refusal ??= event;
      requestFrame(afterRefusal, box);
    }),
    onFocusOut(box, (field) => (left = { field, at: now() })),
    onInput(viewOf(box), (input) => input.kind === 'click' && onClick(input)),
    () => {
      stopWaiting?.();
      cancelFrame(afterRefusal);
    },
  );
}
