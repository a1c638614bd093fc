import { builtIn, contains, idOf, isElement, matches } from '../dom/tree.js';
import { uncover } from '../engine/target/uncover.js';
import { isRendered } from '../geometry/box.js';
import { chainOf } from '../geometry/chain.js';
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

const referredToBy = (field: Element, attribute: string): (Element | null)[] =>
  (field.getAttribute(attribute) ?? '')
    .split(' ')
    .map((id) => (field.getRootNode() as Partial<Document>).getElementById?.(id) ?? null);

/** A message that no attribute ties to its field: the next thing after it that is not another field. */
function looseMessageOf(field: Element): Element | null {
  let last: Element | null = field;
  while (last && !last.nextElementSibling && !matches(last, 'form')) last = last.parentElement;
  const next = last?.nextElementSibling;
  const other = `${CONTROLS},label,form`;
  return next && !matches(next, other) && !next.querySelector(other) ? next : null;
}

/** The group that a radio button or a checkbox is one choice of. */
const groupOf = (field: Element, selector = '[role=radiogroup],[role=group]'): Element | null =>
  matches(field, '[type=radio],[type=checkbox],[role=radio],[role=checkbox]')
    ? field.closest(selector)
    : null;

function labelsOf(field: Element): (Element | null | undefined)[] {
  const own = (each: Element): (Element | null)[] => [
    ...(builtIn(each as Partial<HTMLInputElement>, 'labels') ?? []),
    ...referredToBy(each, 'aria-labelledby'),
  ];
  // A widget's label may be tied to the hidden control beside it.
  const hidden = [field.previousElementSibling, field.nextElementSibling].filter(
    (each): each is Element => !!each && matches(each, CONTROLS) && isStandIn(each),
  );
  const group = groupOf(field);
  const legend = groupOf(field, 'fieldset')?.querySelector('legend');
  // A `for` may name the `div` of a group or a widget, which the platform ties to nothing.
  const around = [field, group, field.closest(FLAGGED)].filter(isElement).map(idOf);
  const labels = (field.getRootNode() as Document).querySelectorAll('label');
  const named = [...labels].filter(({ htmlFor }) => htmlFor && around.includes(htmlFor));
  const loose = field.parentElement?.querySelector(`:scope > label:is(${STYLED})`);
  return [...[field, ...hidden, ...(group ? [group] : [])].flatMap(own), ...named, legend, loose];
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
    ...owners.filter((each) => each === field || matches(each, FLAGGED)).map(looseMessageOf),
  ];
}

/** What the form says is wrong with a field. */
export const complaintOf = (field: Element): string =>
  messagesOf(field)
    .map((each) => each?.textContent)
    .join('');

/** What should be seen with a field, most needed first: its label, and its message if it is wrong. */
export function companionsOf(field: Element, withMessage: boolean): Element[] {
  const scrollersOf = (each: Element): Element[] => chainOf(each).map(({ scroller }) => scroller);
  const panes = scrollersOf(field);
  // A positioned label, as for screen readers only, may stay behind when its pane scrolls.
  const movesAlong = (each: Element): boolean =>
    panes.every((pane) => !contains(pane, each) || scrollersOf(each).includes(pane));
  return [...labelsOf(field), ...(withMessage ? messagesOf(field) : [])].filter(
    (each): each is Element => !!each && isRendered(each) && movesAlong(each),
  );
}

/** Whether a link to `target` is one to a field, or to a group of choices. */
export const isLinkedField = (target: Element): boolean =>
  matches(
    target,
    `input,select,textarea,[contenteditable],[role=radiogroup],[role=combobox],${FLAGGED}`,
  );
