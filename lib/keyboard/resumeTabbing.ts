import { combine, type Cleanup } from '../dom/listen.js';
import { contains, matches } from '../dom/tree.js';
import { moveFocus } from '../engine/target/moveFocus.js';
import { findFragment } from '../engine/target/resolve.js';
import { isOnTopAt } from '../geometry/bars.js';
import { boxOf, isRendered } from '../geometry/box.js';
import { chainOf } from '../geometry/chain.js';
import { createBarFinder } from '../geometry/findBars.js';
import { findContentPane, findPage } from '../geometry/page.js';
import { contentOf, findTopmost } from '../geometry/rows.js';
import { hiddenLengthOf, isOutOfSight, viewsAround } from '../geometry/sight.js';
import { positionOf } from '../geometry/view.js';
import { onFocusIn, onInput } from '../reader/input.js';
import { onUnhandledKey } from '../reader/onUnhandledKey.js';

const CONTROLS = 'a[href],button,input,select,textarea,summary,[tabindex]';

/** The controls in `root` that scroll with the content and are wholly in view, in the order of the document. */
function findControlsInView(scroller: Element, root: Element): HTMLElement[] {
  const finder = createBarFinder();
  const views = viewsAround(root.firstElementChild ?? root, boxOf(root));
  const controls = [...root.querySelectorAll<HTMLElement>(CONTROLS)].filter((each) => {
    if (each.tabIndex < 0 || !isRendered(each) || isOutOfSight(boxOf(each), views)) return false;
    const [home] = chainOf(each).filter((link) => link.sticky || link.scroller === scroller);
    const box = boxOf(each);
    const isInFlow = home?.scroller === scroller && !home.sticky && !home.fixed;
    // A table may have been scrolled sideways.
    const isSeen = isOnTopAt(each, (box.x[0] + box.x[1]) / 2, (box.y[0] + box.y[1]) / 2);
    return isInFlow && isSeen && !hiddenLengthOf(box, viewsAround(each, box, finder.find(each)));
  });
  finder.stop();
  return controls;
}

function focusInView(event: KeyboardEvent, last: Element | undefined): void {
  const scroller = findContentPane(document) ?? findPage(document);
  if (!positionOf(scroller).y) return;
  const content = contentOf(scroller);
  const root = [...content.querySelectorAll('main,[role=main]')].find(isRendered) ?? content;
  // The browser goes on from a button that has dropped the focus by being disabled.
  const isLastInView =
    last && contains(root, last) && !isOutOfSight(boxOf(last), viewsAround(last, boxOf(last)));
  if (isLastInView && matches(last, ':disabled')) return;
  const controls = findControlsInView(scroller, root);
  for (const control of event.shiftKey ? controls.reverse() : controls) {
    control.focus({ preventScroll: true });
    if (contains(control, document.activeElement)) return event.preventDefault();
  }
  // With no control in view, the browser goes on from the text.
  moveFocus(findTopmost(scroller, root));
}

export interface Tabbing {
  /**
   * A page has opened. `returnedFrom` is given if the reader has come back to it. The focus of a
   * section that a link had led to there is left over.
   */
  open(returnedFrom: Pick<URL, 'hash'> | undefined): void;
  stop: Cleanup;
}

/**
 * After Back, the first Tab would start from the top of the page, and take the view there. This has it
 * go on from what is in view, unless the focus has been put somewhere.
 */
export function resumeTabbing(): Tabbing {
  let left: Pick<URL, 'hash'> | undefined;
  let lastFocused: WeakRef<Element> | undefined;
  return {
    open: (returnedFrom) => (left = returnedFrom),
    stop: combine(
      onFocusIn(window, (focused) => {
        left = undefined;
        lastFocused = focused && new WeakRef(focused);
      }),
      onInput(window, ({ kind }) => kind === 'press' && (left = undefined)),
      onUnhandledKey(window, (event, target) => {
        if (!left || event.key !== 'Tab' || event.altKey || event.ctrlKey || event.metaKey) return;
        const isLeftOver = !!left.hash && target === findFragment(left.hash);
        left = undefined;
        if (target === document.body || isLeftOver) focusInView(event, lastFocused?.deref());
      }),
    ),
  };
}
