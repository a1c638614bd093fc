import { cancelFrame, now, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { contains, matches, viewOf } from '../dom/tree.js';
import { uncover } from '../engine/target/uncover.js';
import { onFocusOut, onInput, type Input } from '../reader/input.js';
import { watchApp } from './appsAnswer.js';
import { awaitValidation, type Attempt } from './awaitValidation.js';
import { findInvalid, type Invalid } from './findInvalid.js';
import { DOUBLE_CLICK_MS } from './whenStill.js';

export interface SubmitSettings {
  isEnabled: boolean;
  invalidSelector: string | undefined;
}

export interface EarlySubmit {
  /** The last `submit` or `invalid` from before this code came, unless the reader has moved on. */
  attempt?: { event: Event; wasInvalid: boolean; focusedBefore: Element | null } | undefined;
}

/** A `button` with another role is a field or a tab. */
const BUTTON =
  'button:not([role]),[role=button],[role=menuitem],input[type=button],input[type=submit],input[type=image]';

/** A field that was left this long before a click, as by Tab, may still be being checked for that. */
const LEFT_MS = 2000;

/** A function as an `action` leaves a script in the attribute, or nothing if it is a server's. */
const isReactAction = (action: string): boolean => /^(javascript:|$)/.test(action);

const describe = (value: FormDataEntryValue): unknown =>
  typeof value === 'string' ? value : value.name && [value.name, value.size, value.lastModified];

/**
 * Reports what is wrong in `box` after each refused submit of a form in or around it. A click on a
 * button that makes a field wrong where the reader cannot see it is one too.
 */
export function watchSubmits(
  box: Element,
  scroller: Element,
  settings: () => SubmitSettings,
  onRefused: (wrong: Invalid[]) => void,
  early: EarlySubmit,
): Cleanup {
  const root = box.getRootNode() as Document;
  /** The buttons that have proved to submit. A second try changes no mark, and so would not show it. */
  const submitters = new WeakSet<Element>();
  const madeWrong = new WeakMap<Element, Set<unknown>>();
  /** What was read from a form, to be sent, since the last submit and at the one before. */
  const sent: { last?: string | undefined; before?: string | undefined } = {};
  let left: { field: Element; at: number } | undefined;
  let wasPressed = false;
  let stillUntil = 0;
  let refusal: { event: Event; app: ReturnType<typeof watchApp> } | undefined;
  let stopWaiting: Cleanup | undefined;

  /** A message for the whole form may stand before it. */
  const findWrong = (form: Element, isNative?: boolean): Invalid[] =>
    findInvalid(box, {
      isNative: isNative && form.isConnected,
      selector: settings().invalidSelector,
    }).filter(
      ({ element, isMessage }) =>
        !form.isConnected || contains(form, element) || (isMessage && !element.closest('form')),
    );

  function follow(attempt: Attempt): void {
    stopWaiting?.();
    if (!settings().isEnabled) return;
    stopWaiting = awaitValidation(attempt, box, scroller, (wrong) => {
      if (attempt.button && !attempt.isSubmit) submitters.add(attempt.button);
      onRefused(wrong);
    });
  }

  function onSubmit(event: SubmitEvent, noted?: EarlySubmit['attempt']): void {
    const [form, button] = [event.target as Element, event.submitter];
    if (!contains(form, box) && !contains(box, form)) return;
    // Asked now, since a form that is reset after a good submit is `:invalid` again.
    const isNative =
      (noted?.wasInvalid ?? matches(form, ':invalid')) && !button?.hasAttribute('formnovalidate');
    const action = button?.getAttribute('formaction') ?? form.getAttribute('action');
    Object.assign(sent, { before: sent.last, last: undefined });
    // A router does not say when its answer has come. The same values get the same one.
    const awaitsAnswer = (): boolean =>
      !event.defaultPrevented ||
      (action !== null && !!sent.last && (isReactAction(action) || sent.last !== sent.before));
    follow({
      event,
      form,
      button,
      isSubmit: true,
      focusedBefore: noted?.focusedBefore,
      stillUntil,
      awaitsAnswer,
      findWrong: () => findWrong(form, isNative),
    });
  }

  /** Enter in a field clicks the submit button as well. */
  function onClick({ path, event }: Input): void {
    const button = path.find((each) => matches(each, BUTTON)) as HTMLButtonElement | undefined;
    wasPressed = !!button?.form && button.type === 'submit';
    if (wasPressed) requestFrame(afterRefusal, box);
    if (!button) return;
    // A click by a key or a script counts no clicks.
    stillUntil = (event as MouseEvent).detail ? now() + DOUBLE_CLICK_MS : 0;
    if (!madeWrong.has(button)) madeWrong.set(button, new Set());
    follow({
      event,
      form: box,
      button,
      isSubmit: submitters.has(button),
      stillUntil,
      awaitsAnswer: () => false,
      madeWrong: madeWrong.get(button),
      findWrong: () => findWrong(box),
      left: left && now() - left.at < LEFT_MS ? left.field : undefined,
    });
  }

  function onInvalid(event: Event): void {
    // The browser is about to focus this field and say what is wrong, if it can be seen.
    const field = event.target as Element;
    if (wasPressed && !refusal && contains(box, field) && settings().isEnabled) uncover(field);
    refusal ??= { event, app: watchApp(box, scroller) };
    requestFrame(afterRefusal, box);
  }

  /** `checkValidity()` fires `invalid` too, and must not take the focus. */
  function afterRefusal(): void {
    const field = refusal?.event.target as HTMLInputElement | undefined;
    const isSubmit = wasPressed || refusal?.event.defaultPrevented || field === root.activeElement;
    const wrong =
      field?.form && isSubmit && settings().isEnabled ? findWrong(field.form, true) : [];
    if (wrong.length && !refusal?.app.answerTo(wrong)) onRefused(wrong);
    refusal?.app.stop();
    refusal = undefined;
    wasPressed = false;
  }

  function catchUp(): void {
    const { attempt } = early;
    const event = attempt?.event;
    early.attempt = undefined;
    if (event?.type === 'submit') return onSubmit(event as SubmitEvent, attempt);
    // The browser has focused the first wrong field, unless this was a call of `checkValidity()`.
    const { form } = (event?.target ?? {}) as Partial<HTMLInputElement>;
    const wrong = form && settings().isEnabled ? findWrong(form, true) : [];
    if (wrong[0] && contains(wrong[0].element, root.activeElement)) onRefused(wrong);
  }

  if (early.attempt) requestFrame(catchUp, box);
  return combine(
    listen(root, 'submit', onSubmit),
    listen(root, 'invalid', onInvalid),
    listen<FormDataEvent>(root, 'formdata', ({ formData }) => {
      sent.last ??= JSON.stringify([...formData].map(([name, value]) => [name, describe(value)]));
    }),
    onFocusOut(box, (field) => (left = { field, at: now() })),
    onInput(viewOf(box), (input) => input.kind === 'click' && onClick(input)),
    () => {
      stopWaiting?.();
      refusal?.app.stop();
      cancelFrame(afterRefusal);
      cancelFrame(catchUp);
    },
  );
}
