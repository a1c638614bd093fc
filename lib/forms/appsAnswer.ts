// What an app has done by itself about a submit or a click. That stands.
import { contains, matches } from '../dom/tree.js';
import { gap } from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { isOutOfSight, viewsAround } from '../geometry/sight.js';
import { positionOf, rangeOf, viewSizeOf } from '../geometry/view.js';
import { FIELDS } from './fields.js';
import type { Invalid } from './findInvalid.js';

const OVERLAY = 'dialog,[role=dialog],[role=alertdialog],[role=menu],[popover]';

type Answer = 'overlay' | 'elsewhere' | undefined;

/**
 * To be called at the attempt. The function that it gives tells whether the app has since shown the
 * reader something other than `wrong`: an error summary, a dialog, a new row.
 */
export function watchApp(box: Element, scroller: Element): (wrong: Invalid[]) => Answer {
  const findFocused = (): Element | null =>
    (box.getRootNode() as Document).activeElement ?? box.ownerDocument.activeElement;
  const before = { focused: findFocused(), at: positionOf(scroller).y, range: rangeOf(scroller).y };

  function isInOverlay(element: Element | null): boolean {
    const overlay = element?.closest(OVERLAY);
    return !!overlay && !contains(overlay, box);
  }

  function hasTakenFocus(focused: Element | null): boolean {
    // A button that is disabled drops the focus on the body, or on the dialog around it.
    if (!focused || focused === before.focused || contains(focused, box)) return false;
    // A menu or a confirmation gives it back to where it was opened from.
    const isHandedBack = isInOverlay(before.focused) && matches(focused, FIELDS);
    return !isHandedBack && !matches(focused, 'button,[type=submit],form,body');
  }

  // Messages that come and go move the position too, by about as much as they change the range.
  const hasScrolled = (): boolean =>
    gap(positionOf(scroller).y, before.at) >
    gap(rangeOf(scroller).y, before.range) + viewSizeOf(scroller).y / 2;

  const isAway = ({ element }: Invalid): boolean =>
    isOutOfSight(boxOf(element), viewsAround(element, boxOf(element)));

  return (wrong) => {
    const focused = findFocused();
    const holdsFocus = ({ element, marked }: Invalid): boolean =>
      [element, ...marked].some((each) => contains(each, focused));
    if (wrong.some(holdsFocus)) return undefined;
    if (focused !== before.focused && isInOverlay(focused)) return 'overlay';
    return hasTakenFocus(focused) || (hasScrolled() && wrong.every(isAway))
      ? 'elsewhere'
      : undefined;
  };
}
