import { isRendered } from '../geometry/box.js';

const CONTROLS = 'input:not([type=hidden]),select,textarea,button,[contenteditable],[tabindex]';
const FLAGGED = '[aria-invalid]:not([aria-invalid=false],[aria-invalid=""])';

/** The first field that a form marks as wrong; with `native`, also by the browser's own rules. */
export function findInvalid(form: Element, native: boolean): Element | undefined {
  const selector = native ? `${FLAGGED},:invalid:not(fieldset)` : FLAGGED;
  const found = [...form.querySelectorAll(selector)].find(isRendered);
  // A group, such as of radio buttons, is entered at its first control.
  return found && !found.matches(CONTROLS) ? (found.querySelector(CONTROLS) ?? found) : found;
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

/** What should be seen with a field, most needed first: its label, and its message if it is wrong. */
export function companionsOf(field: Element, withMessage: boolean): Element[] {
  const labels = [
    ...((field as Partial<HTMLInputElement>).labels ?? []),
    ...referredToBy(field, 'aria-labelledby'),
  ];
  const messages = withMessage
    ? [
        ...referredToBy(field, 'aria-errormessage'),
        ...referredToBy(field, 'aria-describedby'),
        looseMessageOf(field),
      ]
    : [];
  return [...labels, ...messages].filter((each): each is Element => !!each && isRendered(each));
}
