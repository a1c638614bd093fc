import { lineageOf } from '../../dom/tree.js';
import { isRendered } from '../../geometry/box.js';
import { styleOf } from '../../geometry/style.js';

const OVERLAY =
  'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[aria-modal]';

/** An overlay that closes hands the focus back to its opener, and may scroll the page to do so. */
export interface HandBack {
  /** The scroll was asked for in an overlay that is still there, and does not hold `target`. */
  isExpected(target: Element): boolean;
  /** Whether `focused` has got the focus by that, and not from the reader or the app's own choice. */
  isTo(focused: Element, target: Element): boolean;
}

const isIn = (element: Element, around: Element | undefined): boolean =>
  lineageOf(element).includes(around as Element);

/** `source` is the link, or whatever else asked for the scroll. */
export function expectHandBack(source: Element | null | undefined): HandBack {
  const lineage = lineageOf(source);
  const overlay = lineage.find((each) => each.matches(OVERLAY));
  const floats = (): boolean => lineage.some((each) => styleOf(each).position === 'fixed');

  return {
    isExpected: (target) => !!overlay && isRendered(overlay) && !isIn(target, overlay),

    isTo(focused, target) {
      if (!source || isIn(focused, target) || isIn(target, overlay)) return false;
      // A dialog that has opened since has a right to the focus.
      const home = focused.closest(OVERLAY);
      if (home && !lineage.includes(home) && !isIn(target, home)) return false;
      if (overlay) return true;
      // A menu with no role gives itself away by its opener, or by having gone.
      const isOpener = focused.matches('[aria-expanded],[aria-haspopup]');
      return isOpener || (focused.matches('button,a') && (!isRendered(source) || floats()));
    },
  };
}
