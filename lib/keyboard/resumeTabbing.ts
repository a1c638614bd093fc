import { combine, type Cleanup } from '../dom/listen.js';
import { contains } from '../dom/tree.js';
import { moveFocus } from '../engine/target/moveFocus.js';
import { findFragment } from '../engine/target/resolve.js';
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
    return isInFlow && !hiddenLengthOf(box, viewsAround(each, box, finder.find(each)));
  });
  finder.stop();
  return controls;
}

function focusInView(event: KeyboardEvent): void {
  const scroller = findContentPane(document) ?? findPage(document);
  if (!positionOf(scroller).y) return;
  const content = contentOf(scroller);
  const root = [...content.querySelectorAll('main,[role=main]')].find(isRendered) ?? content;
  const controls = findControlsInView(scroller, root);
  for (const control of event.shiftKey ? controls.reverse() : controls) {
    control.focus({ preventScroll: true });
    if (contains(control, document.activeElement)) return event.preventDefault();
  }
  // With no control in view, the browser goes on from the text.
  moveFocus(findTopmost(scroller, root));
}

/**
 * After Back, the first Tab would start from the top of the page, and take the view there. This has it
 * go on from what is in view, unless the focus has been put somewhere. `leftHash` names the section
 * that a link had led to, whose focus is left over from the entry that the reader has gone back from.
 */
export function resumeTabbing(leftHash: string | undefined): Cleanup {
  const stop = combine(
    onFocusIn(window, () => stop()),
    onInput(window, ({ kind }) => kind === 'press' && stop()),
    onUnhandledKey(window, (event, target) => {
      if (event.key !== 'Tab' || event.altKey || event.ctrlKey || event.metaKey) return;
      stop();
      if (target === document.body || (leftHash && target === findFragment(leftHash)))
        focusInView(event);
    }),
  );
  return stop;
}
