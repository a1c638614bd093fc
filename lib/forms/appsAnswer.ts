// What an app has done by itself about a submit or a click. That stands.
import { contains, matches } from '../dom/tree.js';
import { gap } from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { isOutOfSight, viewsAround } from '../geometry/sight.js';
import { positionOf, rangeOf, viewSizeOf } from '../geometry/view.js';
import type { Invalid } from './findInvalid.js';

const OVERLAY = 'dialog,[role=dialog],[role=alertdialog],[role=menu],[popover]';

/**
 * To be called at the attempt. The function that it gives tells whether the app has since shown the
 * reader something other than `wrong`: an error summary, a dialog, a new row.
 */
export function watchApp(box: Element, scroller: Element): (wrong: Invalid[]) => boolean {
  const findFocused = (): Element | null =>
    (box.getRootNode() as Document).activeElement ?? box.ownerDocument.activeElement;
  const before = { focused: findFocused(), at: positionOf(scroller).y, range: rangeOf(scroller).y };

  function hasTakenFocus(focused: Element | null): boolean {
    // A button that is disabled drops the focus on the body, or on the dialog around it.
    if (!focused || focused === before.focused || contains(focused, box)) return false;
    const overlay = focused.closest(OVERLAY);
    // A menu or a confirmation gives it back to the button that opened it.
    return (!!overlay && !contains(overlay, box)) || !matches(focused, 'button,form,body');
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
    if (wrong.some(holdsFocus)) return false;
    return hasTakenFocus(focused) || (hasScrolled() && wrong.every(isAway));
  };
}
