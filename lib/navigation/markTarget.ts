import { combine, listen, type Cleanup } from '../dom/listen.js';
import { navigationApi } from '../dom/navigationApi.js';
import { attempt } from '../dom/report.js';
import { write } from '../engine/drivers/write.js';
import { decode } from '../engine/target/resolve.js';
import { chainOf, nearestScrollerOf } from '../geometry/chain.js';
import { spanIn } from '../geometry/rows.js';
import { overrideStyle } from '../geometry/style.js';
import { positionOf } from '../geometry/view.js';

/** Makes the browser take `element` to be in place already, so that its scroller fires no events. */
function keepInPlace(element: Element): Cleanup {
  const scroller = nearestScrollerOf(element) ?? document.documentElement;
  return combine(
    overrideStyle(element, { scrollMarginTop: `${spanIn(scroller, element)[0]}px` }),
    overrideStyle(scroller, { scrollPaddingTop: '0px' }),
  );
}

/**
 * Makes the element that the address indicates match `:target`, which `pushState` does not. Only a
 * navigation to the fragment does, and only an intercepted one fires no `popstate` at routers.
 */
export function markTarget(element: Element): void {
  const navigation = navigationApi();
  const indicated = document.getElementById(decode(location.hash.slice(1)));
  if (!navigation?.currentEntry || element !== indicated || element.matches(':target')) return;

  const state: unknown = history.state;
  const focused = document.activeElement as HTMLElement | null;
  const positions = chainOf(element).map(
    ({ scroller }) => [scroller, positionOf(scroller)] as const,
  );
  const release = keepInPlace(element);
  let intercepted: NavigateEvent | undefined;
  const unlisten = listen<NavigateEvent>(navigation, 'navigate', (event) => {
    // This is no navigation of the app's.
    event.stopImmediatePropagation();
    if (!event.canIntercept) return event.preventDefault();
    event.intercept({ scroll: 'manual', focusReset: 'manual' });
    intercepted = event;
  });
  try {
    const result = navigation.navigate(location.href, {
      history: 'replace',
      state: navigation.currentEntry.getState() as unknown,
    });
    // A navigation that follows aborts this one, which has done its work by then.
    for (const promise of [result.committed, result.finished]) promise?.catch(() => {});
    intercepted?.scroll();
  } catch {
    // The engine has not committed it yet, and so has no safe way.
  }
  unlisten();
  // Not through `history`, whose methods routers replace in order to hear of navigations.
  attempt(() => History.prototype.replaceState.call(history, state, ''));
  // Chromium puts its jump off until the next layout, which a write of zero does not cause.
  element.getBoundingClientRect();
  release();
  for (const [scroller, position] of positions) write(scroller, position);
  if (document.activeElement === focused) return;
  if (focused === document.body) (document.activeElement as HTMLElement | null)?.blur();
  else focused?.focus({ preventScroll: true });
}
