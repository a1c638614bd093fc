import { combine, type Cleanup } from '../dom/listen.js';
import { idOf, isPage } from '../dom/tree.js';
import { overrideStyle } from '../dom/overrideStyle.js';
import { write } from '../engine/drivers/write.js';
import { findFragment } from '../engine/target/resolve.js';
import { rectOf } from '../geometry/box.js';
import { chainOf, nearestScrollerOf } from '../geometry/chain.js';
import { spanIn } from '../geometry/rows.js';
import { eachRule, sheetsOf } from '../geometry/styleRules.js';
import { positionOf } from '../geometry/view.js';
import { windowAddress } from '../history/address.js';
import { fragmentJump } from '../history/setHash.js';

/** Makes the browser take `element` to be in place already, so that its scroller fires no events. */
function keepInPlace(element: Element): Cleanup {
  const scroller = nearestScrollerOf(element) ?? document.documentElement;
  return combine(
    overrideStyle(element, { scrollMarginTop: `${spanIn(scroller, element)[0]}px` }),
    overrideStyle(scroller, { scrollPaddingTop: '0px' }),
  );
}

/** Whether a style sheet uses `:target`, or cannot be read. */
export function mayStyleTarget(): boolean {
  let isUsed = false;
  try {
    for (const { cssRules } of sheetsOf(document)) {
      eachRule(cssRules, ({ selectorText }) => (isUsed ||= !!selectorText?.includes(':target')));
    }
  } catch {
    return true;
  }
  return isUsed;
}

/** Makes `:target` match what the address indicates, or nothing, and undoes the jump that this takes. */
export function markTarget(): void {
  const page = document.documentElement;
  const found = findFragment(windowAddress().hash) ?? page;
  // Of two with one id, the browser takes the first, shown or not.
  const element = (!isPage(found) && document.getElementById(idOf(found))) || found;
  const isMarked = (): boolean => element === (document.querySelector(':target') ?? page);
  const jump = !isMarked() && fragmentJump(mayStyleTarget, isMarked);
  if (!jump) return;

  const focused = document.activeElement as HTMLElement | null;
  const positions = chainOf(isPage(element) ? document.body : element).map(
    ({ scroller }) => [scroller, positionOf(scroller)] as const,
  );
  const release = keepInPlace(element);
  jump();
  // Chromium puts its jump, and its snapping, off until the next layout. A write of zero causes none.
  rectOf(element);
  release();
  rectOf(element);
  for (const [scroller, position] of positions) write(scroller, position);
  if (document.activeElement === focused) return;
  if (focused === document.body) (document.activeElement as HTMLElement | null)?.blur();
  else focused?.focus({ preventScroll: true });
}
