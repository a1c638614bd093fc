// What an app has done by itself about a submit or a click. That stands.
import type { Cleanup } from '../dom/listen.js';
import { contains, matches } from '../dom/tree.js';
import { boxOf } from '../geometry/box.js';
import { isOutOfSight, viewsAround } from '../geometry/sight.js';
import { viewSizeOf } from '../geometry/view.js';
import { onMove } from '../reader/moves.js';
import { FIELDS } from './fields.js';
import type { Invalid } from './findInvalid.js';

const OVERLAY = 'dialog,[role=dialog],[role=alertdialog],[role=menu],[popover]';

type Answer = 'overlay' | 'elsewhere' | undefined;

/**
 * To be called at the attempt. `answerTo` tells whether the app has since shown the
 * reader something other than `wrong`: an error summary, a dialog, a new row.
 */
export function watchApp(
  box: Element,
  scroller: Element,
  focusedAtAttempt?: Element | null,
): { answerTo(wrong: Invalid[]): Answer; stop: Cleanup } {
  const findFocused = (): Element | null =>
    (box.getRootNode() as Document).activeElement ?? box.ownerDocument.activeElement;
  const focusedBefore = focusedAtAttempt ?? findFocused();
  let scrolled = 0;
  const stop = onMove(scroller, ({ from, to, source }) => {
    if (source !== 'layout') scrolled += to.y - from.y;
  });

  function isInOverlay(element: Element | null): boolean {
    const overlay = element?.closest(OVERLAY);
    return !!overlay && !contains(overlay, box);
  }

  function hasTakenFocus(focused: Element | null): boolean {
    // A button that is disabled drops the focus on the body, or on the dialog around it.
    if (!focused || focused === focusedBefore || contains(focused, box)) return false;
    // A menu or a confirmation gives it back to where it was opened from.
    const isFocusReturned = isInOverlay(focusedBefore) && matches(focused, FIELDS);
    return !isFocusReturned && !matches(focused, 'button,[type=submit],form,body');
  }

  const isAway = ({ element }: Invalid): boolean =>
    isOutOfSight(boxOf(element), viewsAround(element, boxOf(element)));

  function answerTo(wrong: Invalid[]): Answer {
    const focused = findFocused();
    const holdsFocus = ({ element, marked }: Invalid): boolean =>
      [element, ...marked].some((each) => contains(each, focused));
    if (wrong.some(holdsFocus)) return undefined;
    if (focused !== focusedBefore && isInOverlay(focused)) return 'overlay';
    // Messages that come above the view and go within it move the position a little, too.
    const hasScrolled = Math.abs(scrolled) > viewSizeOf(scroller).y / 2;
    return hasTakenFocus(focused) || (hasScrolled && wrong.every(isAway)) ? 'elsewhere' : undefined;
  }

  return { answerTo, stop };
}
