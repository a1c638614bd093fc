import { idOf, matches } from '../dom/tree.js';
import { lengthOf } from '../geometry/axes.js';
import { boxOf, isRendered } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';

export const CONTROLS =
  'input:not([type=hidden]),select,textarea,button,[contenteditable],[tabindex]';
/** The controls that hold a value. */
export const FIELDS =
  'input:not([type=hidden],[type=button],[type=submit],[type=reset],[type=image]),select,textarea,[contenteditable],[role=combobox],[role=textbox],[role=listbox],[role=checkbox],[role=radio],[role=switch],[role=slider],[role=spinbutton]';
export const FLAGGED = '[aria-invalid]:not([aria-invalid=false],[aria-invalid=""])';
/** Some components mark a field only for its styles. Any other `data-error` is a message in store. */
export const STYLED = '[data-invalid]:not([data-invalid=false]),[data-error=true]';

/** The default of each side of `viewMargin`. */
export const VIEW_MARGIN = 0.05;

/** A native control that a custom widget keeps out of sight, to carry its value and its rules. */
export const isStandIn = (field: Element): boolean =>
  !isRendered(field) ||
  styleOf(field).visibility === 'hidden' ||
  [field, field.parentElement].some((each) => matches(each, '[aria-hidden=true]'));

/** The widget beside a hidden control: the nearest that is not a field of its own. */
function widgetOf(field: Element): Element | undefined {
  const isWidget = (each: Element): boolean =>
    matches(each, CONTROLS) &&
    !matches(each, 'input[name],select[name],textarea[name],[type=submit]') &&
    !isStandIn(each);
  for (const part of [field, field.parentElement]) {
    if (!part || matches(part, 'form,fieldset')) break;
    const widget = [part.previousElementSibling, part.nextElementSibling]
      .flatMap((sibling) => (sibling ? [sibling, ...sibling.querySelectorAll(CONTROLS)] : []))
      .find(isWidget);
    if (widget) return widget;
  }
  return undefined;
}

/** What the reader sees of a field and can use. */
export function controlOf(field: Element): Element | undefined {
  if (isStandIn(field)) return widgetOf(field);
  if (matches(field, CONTROLS) && !matches(field, '[role=radiogroup],[role=group]')) return field;
  // A group, such as of radio buttons, is entered at its first control.
  const inner = [...field.querySelectorAll(FIELDS), ...field.querySelectorAll(CONTROLS)];
  return inner.find((each) => !isStandIn(each)) ?? field;
}

/** What is drawn for a control. One that is for screen readers only may not even be in its pane. */
export function faceOf(control: Element): Element {
  if (lengthOf(boxOf(control).y) > 2) return control;
  const [label] = (control as Partial<HTMLInputElement>).labels ?? [];
  return (
    [label, control.parentElement].find((each) => each && lengthOf(boxOf(each).y) > 2) ?? control
  );
}

/** A field that is rendered anew is still the same field. */
export const keyOf = (field: Element): unknown =>
  field.getAttribute('name') || idOf(field) || field;

/** The keys of `element` and of the controls in it. */
export const keysIn = (element: Element): unknown[] =>
  [element, ...element.querySelectorAll(CONTROLS)].map(keyOf);

export const isMultiLine = (field: Element): boolean =>
  field.localName === 'textarea' || !!(field as Partial<HTMLElement>).isContentEditable;

/** Not a `select` or a date, whose popup a scroll would close. */
export const isOneLine = (field: Element): boolean =>
  field.localName === 'input' &&
  /^(text|search|email|url|tel|password|number)$/.test((field as HTMLInputElement).type);

/** Whether a link to `target` is one to a field, or to a group of choices. */
export const isLinkedField = (target: Element): boolean =>
  matches(
    target,
    `input,select,textarea,[contenteditable],[role=radiogroup],[role=combobox],${FLAGGED}`,
  );
