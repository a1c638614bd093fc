import type { Box, Span } from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { caretBoxOf } from '../geometry/caret.js';
import { createBarFinder, type BarFinder } from '../geometry/findBars.js';
import { fitsIn, hiddenLengthOf, isOutOfSight, viewsAround } from '../geometry/sight.js';
import { visualBoxOf } from '../geometry/visualViewport.js';
import { isMultiLine } from './fields.js';

/** What the reader can see of one field, between the bars and above a keyboard. */
export interface FieldView {
  /** It is a text area or an editor that does not fit. */
  isTall(): boolean;
  /** The field; or its caret, if it is tall. */
  neededBox(): Box;
  /** The px of the field, or of a box that moves with it, that cannot be seen. */
  hiddenLength(box?: Box): number;
  isOutOfSight(): boolean;
}

export function viewOfField(field: Element, bars: BarFinder): FieldView {
  function viewsAt(box: Box): Span[] {
    const visual = visualBoxOf(field);
    return [...viewsAround(field, box, bars.find(field)), ...(visual ? [visual.y] : [])];
  }
  const isTall = (): boolean => isMultiLine(field) && !fitsIn(boxOf(field), viewsAt(boxOf(field)));
  const neededBox = (): Box => (isTall() ? caretBoxOf : boxOf)(field);
  return {
    isTall,
    neededBox,
    hiddenLength: (box = neededBox()) => hiddenLengthOf(box, viewsAt(box)),
    isOutOfSight: () => isOutOfSight(boxOf(field), viewsAt(boxOf(field))),
  };
}

/** Looks at a field once. */
export function lookAt<Result>(field: Element, read: (view: FieldView) => Result): Result {
  const bars = createBarFinder();
  const result = read(viewOfField(field, bars));
  bars.stop();
  return result;
}
