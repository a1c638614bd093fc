import { builtIn, contains, idOf, isElement, matches } from '../dom/tree.js';
import { isRendered } from '../geometry/box.js';
import { chainOf } from '../geometry/chain.js';
import { CONTROLS, FLAGGED, isStandIn, STYLED } from './fields.js';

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
