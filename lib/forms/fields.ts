import { contains, idOf, matches } from '../dom/tree.js';
import { uncover } from '../engine/target/uncover.js';
import { isRendered } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';

export const CONTROLS =
  'input:not([type=hidden]),select,textarea,button,[contenteditable],[tabindex]';
const SUBMIT = '[type=submit],button:not([type])';
export const FLAGGED = '[aria-invalid]:not([aria-invalid=false],[aria-invalid=""])';
/** Some components mark a field only for its styles. Any other `data-error` is a message in store. */
export const STYLED = '[data-invalid]:not([data-invalid=false]),[data-error=true]';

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
function controlOf(field: Element): Element | undefined {
  if (isStandIn(field)) return widgetOf(field);
  if (matches(field, CONTROLS) && !matches(field, '[role=radiogroup],[role=group]')) return field;
  // A group, such as of radio buttons, is entered at its first control.
  return [...field.querySelectorAll(CONTROLS)].find((each) => !isStandIn(each)) ?? field;
}

/** A field that is rendered anew is still the same field. */
export const keyOf = (field: Element): unknown =>
  field.getAttribute('name') || idOf(field) || field;

/** The keys of `element` and of the controls in it. */
export const keysIn = (element: Element): unknown[] =>
  [element, ...element.querySelectorAll(CONTROLS)].map(keyOf);

/**
 * The control of the first of `fields` that can be shown, once a closed `details` around it is opened.
 * Each is `uncovered` once, since opening one `details` may close another.
 */
export function firstControlOf(
  fields: Element[],
  uncovered: Set<unknown> = new Set(),
): Element | undefined {
  for (const field of fields) {
    if (!uncovered.has(keyOf(field))) uncover(field);
    uncovered.add(keyOf(field));
    const control = controlOf(field);
    if (control) return control;
  }
  return undefined;
}

/** The fields that a form marks as wrong; with `native`, also by the browser's own rules. */
export function findInvalid(form: Element, native: boolean): Element[] {
  const stated = native ? `${FLAGGED},:invalid:not(fieldset,form)` : FLAGGED;
  // A mark for styles is also put on labels and messages, and on all that is around the control.
  const isField = (each: Element): boolean =>
    matches(each, `${stated},${CONTROLS}`) ||
    (!matches(each, 'form') && !!each.querySelector(CONTROLS) && !each.querySelector(SUBMIT));
  // Where the label alone is marked, as for a picker that passes no props on, its row is the field.
  const rowOf = (label: Element): Element => {
    const row = label.parentElement;
    const isAlone = !!row && ![...row.querySelectorAll(`${stated},${STYLED}`)].some(isField);
    return isAlone && !matches(row, stated) ? row : label;
  };
  const marked = [...form.querySelectorAll(`${stated},${STYLED}`)]
    .map((each) => (matches(each, 'label') && !isField(each) ? rowOf(each) : each))
    .filter(isField);
  return marked.filter(
    (each, index) => matches(each, stated) || !contains(each, marked[index + 1] ?? null),
  );
}

/** Whether a link to `target` is one to a field, or to a group of choices. */
export const isLinkedField = (target: Element): boolean =>
  matches(
    target,
    `input,select,textarea,[contenteditable],[role=radiogroup],[role=combobox],${FLAGGED}`,
  );
