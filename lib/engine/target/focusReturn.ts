import { lineageOf } from '../../dom/lineage.js';
import { matches } from '../../dom/tree.js';
import { isOnTopAt } from '../../geometry/bars.js';
import { isRendered, rectOf } from '../../geometry/box.js';
import { styleOf } from '../../geometry/style.js';

const OVERLAY =
  'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[aria-modal]';

/** An overlay that closes hands the focus back to its opener, and may scroll the page to do so. */
export interface FocusReturn {
  /** The scroll was asked for in an overlay that is still there, and does not hold `target`. */
  isExpected(target: Element): boolean;
  /** Whether `focused` has got the focus by that, and not from the reader or the app's own choice. */
  isTo(focused: Element, target: Element): boolean;
}

const isIn = (element: Element, around: Element | undefined): boolean =>
  lineageOf(element).includes(around as Element);

/** Whether a link has gone, or is in a floating panel that is on its way out. A fixed navbar stays. */
function isLeaving(source: Element): boolean {
  const panel = lineageOf(source).find((each) => styleOf(each).position === 'fixed');
  if (!panel || !isRendered(source)) return !isRendered(source);
  const { x, y } = rectOf(source);
  return (
    +styleOf(panel).opacity < 1 ||
    !!(panel as Partial<Element>).getAnimations?.().length ||
    !isOnTopAt(panel, (x[0] + x[1]) / 2, (y[0] + y[1]) / 2)
  );
}

/** `source` is the link, or whatever else asked for the scroll. */
export function expectFocusReturn(source: Element | null | undefined): FocusReturn {
  const lineage = lineageOf(source);
  const overlay = lineage.find((each) => matches(each, OVERLAY));

  return {
    isExpected: (target) => !!overlay && isRendered(overlay) && !isIn(target, overlay),

    isTo(focused, target) {
      if (!source || isIn(focused, target) || isIn(target, overlay)) return false;
      // A dialog that has opened since has a right to the focus.
      const home = focused.closest(OVERLAY);
      if (home && !lineage.includes(home) && !isIn(target, home)) return false;
      if (overlay) return true;
      // A menu with no role gives itself away by its opener, or by having gone.
      const isOpener = matches(focused, '[aria-expanded],[aria-haspopup]');
      return isOpener || (matches(focused, 'button,a') && isLeaving(source));
    },
  };
}
