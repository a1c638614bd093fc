import { isElement } from '../dom/tree.js';
import { uncover } from '../engine/target/uncover.js';
import { isRendered } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';

const CONTROLS = 'input:not([type=hidden]),select,textarea,button,[contenteditable],[tabindex]';
const SUBMIT = '[type=submit],button:not([type])';
const FLAGGED = '[aria-invalid]:not([aria-invalid=false],[aria-invalid=""])';
/** Some components mark a field only for its styles. Any other `data-error` is a message in store. */
const STYLED = '[data-invalid]:not([data-invalid=false]),[data-error=true]';

/** A native control that a custom widget keeps out of sight, to carry its value and its rules. */
const isStandIn = (field: Element): boolean =>
  !isRendered(field) ||
  styleOf(field).visibility === 'hidden' ||
  [field, field.parentElement].some((each) => each?.matches('[aria-hidden=true]'));

/** The widget beside a hidden control: the nearest that is not a field of its own. */
function widgetOf(field: Element): Element | undefined {
  const isWidget = (each: Element): boolean =>
    each.matches(CONTROLS) &&
    !each.matches('input[name],select[name],textarea[name],[type=submit]') &&
    !isStandIn(each);
  for (const part of [field, field.parentElement]) {
    if (!part || part.matches('form,fieldset')) break;
    const widget = [part.previousElementSibling, part.nextElementSibling]
      .flatMap((sibling) => (sibling ? [sibling, ...sibling.querySelectorAll(CONTROLS)] : []))
      .find(isWidget);
    if (widget) return widget;
  }
  return undefined;
}

/** What the reader sees of a field and can use, once any closed `details` around it is opened. */
function controlOf(field: Element): Element | undefined {
  uncover(field);
  if (isStandIn(field)) return widgetOf(field);
  if (field.matches(CONTROLS) && !field.matches('[role=radiogroup],[role=group]')) return field;
  // A group, such as of radio buttons, is entered at its first control.
  return [...field.querySelectorAll(CONTROLS)].find((each) => !isStandIn(each)) ?? field;
}

/** The control of the first of `fields` that can be shown. */
export function firstControlOf(fields: Element[]): Element | undefined {
  for (const field of fields) {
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
    each.matches(`${stated},${CONTROLS}`) ||
    (!each.matches('form') && !!each.querySelector(CONTROLS) && !each.querySelector(SUBMIT));
  const marked = [...form.querySelectorAll(`${stated},${STYLED}`)].filter(isField);
  return marked.filter(
    (each, index) => each.matches(stated) || !each.contains(marked[index + 1] ?? null),
  );
}

const referredToBy = (field: Element, attribute: string): (Element | null)[] =>
  (field.getAttribute(attribute) ?? '')
    .split(' ')
    .map((id) => (field.getRootNode() as Partial<Document>).getElementById?.(id) ?? null);

/** A message that no attribute ties to its field: the next thing after it that is not another field. */
function looseMessageOf(field: Element): Element | null {
  let last: Element | null = field;
  while (last && !last.nextElementSibling && !last.matches('form')) last = last.parentElement;
  const next = last?.nextElementSibling;
  const other = `${CONTROLS},label,form`;
  return next && !next.matches(other) && !next.querySelector(other) ? next : null;
}

/** The group that a radio button or a checkbox is one choice of. */
const groupOf = (field: Element, selector = '[role=radiogroup],[role=group]'): Element | null =>
  field.matches('[type=radio],[type=checkbox],[role=radio],[role=checkbox]')
    ? field.closest(selector)
    : null;

function labelsOf(field: Element): (Element | null | undefined)[] {
  const own = (each: Element): (Element | null)[] => [
    ...((each as Partial<HTMLInputElement>).labels ?? []),
    ...referredToBy(each, 'aria-labelledby'),
  ];
  // A widget's label may be tied to the hidden control beside it.
  const hidden = [field.previousElementSibling, field.nextElementSibling].filter(
    (each): each is Element => !!each?.matches(CONTROLS) && isStandIn(each),
  );
  const group = groupOf(field);
  const legend = groupOf(field, 'fieldset')?.querySelector('legend');
  return [...[field, ...hidden, ...(group ? [group] : [])].flatMap(own), legend];
}

/** A message may belong to the control, or to the group or the widget around it that is marked. */
function messagesOf(field: Element): (Element | null)[] {
  const group = groupOf(field, '[role=radiogroup],[role=group],fieldset');
  const owners = [...new Set([field, group, field.closest(FLAGGED)])].filter(isElement);
  return [
    ...owners.flatMap((each) => [
      ...referredToBy(each, 'aria-errormessage'),
      ...referredToBy(each, 'aria-describedby'),
    ]),
    ...owners.filter((each) => each === field || each.matches(FLAGGED)).map(looseMessageOf),
  ];
}

/** What the form says is wrong with a field. */
export const complaintOf = (field: Element): string =>
  messagesOf(field)
    .map((each) => each?.textContent)
    .join('');

/** What should be seen with a field, most needed first: its label, and its message if it is wrong. */
export const companionsOf = (field: Element, withMessage: boolean): Element[] =>
  [...labelsOf(field), ...(withMessage ? messagesOf(field) : [])].filter(
    (each): each is Element => !!each && isRendered(each),
  );

/** Whether a link to `target` is one to a field, or to a group of choices. */
export const isLinkedField = (target: Element): boolean =>
  target.matches(
    `input,select,textarea,[contenteditable],[role=radiogroup],[role=combobox],${FLAGGED}`,
  );
