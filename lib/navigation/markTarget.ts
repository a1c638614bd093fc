import { decode } from '../dom/decode.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { write } from '../engine/drivers/write.js';
import { rectOf } from '../geometry/box.js';
import { chainOf, nearestScrollerOf } from '../geometry/chain.js';
import { spanIn } from '../geometry/rows.js';
import { overrideStyle } from '../geometry/style.js';
import { eachRule, sheetsOf } from '../geometry/styleRules.js';
import { positionOf } from '../geometry/view.js';
import { fragmentJump } from '../history/writeHash.js';

/** Makes the browser take `element` to be in place already, so that its scroller fires no events. */
function keepInPlace(element: Element): Cleanup {
  const scroller = nearestScrollerOf(element) ?? document.documentElement;
  return combine(
    overrideStyle(element, { scrollMarginTop: `${spanIn(scroller, element)[0]}px` }),
    overrideStyle(scroller, { scrollPaddingTop: '0px' }),
  );
}

/** Whether a style sheet uses `:target`, or cannot be read. */
function mayStyleTarget(): boolean {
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

/** Makes the element that the address indicates match `:target`, and undoes the jump that this takes. */
export function markTarget(element: Element): void {
  const indicated = document.getElementById(decode(location.hash.slice(1)));
  if (element !== indicated || element.matches(':target')) return;
  const jump = fragmentJump(mayStyleTarget);
  if (!jump) return;

  const focused = document.activeElement as HTMLElement | null;
  const positions = chainOf(element).map(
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
