import { builtIn } from '../dom/builtIn.js';
import { contains, idOf, isElement, matches } from '../dom/tree.js';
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

type Found = Element | null | undefined;

const tiedLabelsOf = (field: Element): Found[] => [
  ...(builtIn(field as Partial<HTMLInputElement>, 'labels') ?? []),
  ...referredToBy(field, 'aria-labelledby'),
];

/** A `for` may name the `div` of a group or a widget, which the platform ties to nothing. */
function labelsFor(root: Node, named: Found[]): Element[] {
  const ids = named.filter(isElement).map(idOf);
  const labels = (root as Document).querySelectorAll('label');
  return [...labels].filter(({ htmlFor }) => htmlFor && ids.includes(htmlFor));
}

/** The labels of one control, without those of its group. */
export function ownLabelsOf(field: Element): Found[] {
  // A widget's label may be tied to the hidden control beside it.
  const hidden = [field.previousElementSibling, field.nextElementSibling].filter(
    (each): each is Element => !!each && matches(each, CONTROLS) && isStandIn(each),
  );
  return [...[field, ...hidden].flatMap(tiedLabelsOf), ...labelsFor(field.getRootNode(), [field])];
}

/** All that says what a field is for, most needed first. */
export function labelsOf(field: Element): Found[] {
  const group = groupOf(field);
  return [
    ...ownLabelsOf(field),
    ...(group ? tiedLabelsOf(group) : []),
    ...labelsFor(field.getRootNode(), [group, field.closest(FLAGGED)]),
    groupOf(field, 'fieldset')?.querySelector('legend'),
    field.parentElement?.querySelector(`:scope > label:is(${STYLED})`),
  ];
}

/** A message may belong to the control, or to the group or the widget around it that is marked. */
export function messagesOf(field: Element): Found[] {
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
export const errorMessageOf = (field: Element): string =>
  messagesOf(field)
    .map((each) => each?.textContent)
    .join('');

/** Those of `companions` that can be brought into view along with `field`. */
export function shownWith(field: Element, companions: Found[]): Element[] {
  const chain = chainOf(field);
  // A sticky column heading stays behind when its pane scrolls. So may a label for screen readers only.
  const movesAlong = (companion: Element): boolean =>
    chain.every(
      ({ scroller, sticky }) =>
        !contains(scroller, companion) ||
        chainOf(companion).some((each) => each.scroller === scroller && each.sticky === sticky),
    );
  return companions.filter(
    (each): each is Element => !!each && isRendered(each) && movesAlong(each),
  );
}
