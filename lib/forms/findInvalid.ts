import { contains, matches } from '../dom/tree.js';
import { isRendered } from '../geometry/box.js';
import { CONTROLS, FIELDS, FLAGGED, STYLED } from './fields.js';

/** Something that a form says is wrong. */
export interface Invalid {
  element: Element;
  /** It is a message for the whole form, and no field. */
  isMessage?: boolean;
  /** What else is marked for it, such as its wrapper or its message. */
  marked: Element[];
}

/** What marks a field as wrong, besides `aria-invalid` and its like. */
export interface Marks {
  /** The browser's own rules count. */
  isNative?: boolean | undefined;
  selector?: string | undefined;
}

const SUBMIT = '[type=submit],button:not([type])';

function findStandard(root: Element, isNative: boolean | undefined): Element[] {
  const stated = isNative ? `${FLAGGED},:invalid:not(fieldset,form)` : FLAGGED;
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
  return [...root.querySelectorAll(`${stated},${STYLED}`)]
    .map((each) => (matches(each, 'label') && !isField(each) ? rowOf(each) : each))
    .filter(isField);
}

/** The field that a match of the app's selector is, wraps or labels. An alert's close button is none. */
function fieldOf(match: Element): Element | undefined {
  const holds = (each: Element | null, selector: string): boolean =>
    matches(each, selector) || !!each?.querySelector(selector);
  if (holds(match, FIELDS) || matches(match, 'button')) return match;
  const label = match.closest('label,legend');
  // A picker may be a plain button.
  if (!label) return holds(match, 'label') && holds(match, CONTROLS) ? match : undefined;
  const { control, nextElementSibling, parentElement } = label as HTMLLabelElement;
  // A row that begins with this label is its own. Else its field is what follows it.
  const isFirst = parentElement?.querySelector('label,legend') === label;
  const row = isFirst && !matches(parentElement, 'form') ? parentElement : nextElementSibling;
  return control ?? (row && holds(row, CONTROLS) ? row : undefined);
}

const inDocumentOrder = (a: Invalid, b: Invalid): number =>
  a.element.compareDocumentPosition(b.element) & a.element.DOCUMENT_POSITION_PRECEDING ? 1 : -1;

/** What is marked as wrong in `root`, in the order of the document. */
export function findInvalid(root: Element, { isNative, selector }: Marks): Invalid[] {
  const found = new Map<Element, Invalid>();
  for (const element of findStandard(root, isNative)) found.set(element, { element, marked: [] });
  for (const match of selector ? root.querySelectorAll(selector) : []) {
    const field = fieldOf(match);
    // An app may keep its alert in the page while there is nothing to say.
    if (!field && !(isRendered(match) && match.textContent.trim())) continue;
    const element = field ?? match;
    found.set(element, { element, isMessage: !field, marked: [...new Set([match, element])] });
  }

  const invalid: Invalid[] = [];
  for (const each of [...found.values()].sort(inDocumentOrder)) {
    const last = invalid.at(-1);
    const isInLast = !!last && contains(last.element, each.element);
    if (
      last &&
      each.isMessage &&
      (isInLast || contains(each.element.parentNode ?? root, last.element))
    ) {
      last.marked.push(each.element);
    } else if (isInLast && last.element !== each.element && !each.isMessage) {
      // A wrapper gives way to the field in it that is marked too.
      invalid[invalid.length - 1] = { ...each, marked: [...each.marked, ...last.marked] };
    } else {
      invalid.push(each);
    }
  }
  return invalid;
}
