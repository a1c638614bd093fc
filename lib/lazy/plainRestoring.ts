import { combine, listen, type Cleanup } from '../dom/listen.js';
import { onAnyMutation } from '../dom/onAnyMutation.js';
import { currentAddress } from '../history/address.js';
import type { WiredRouter } from '../history/router.js';
import { onTakeover } from '../reader/onIntent.js';
import type { Registry } from '../registry/registry.js';
import type { EarlyRestoring } from '../restoration/restoreScroll.js';

/** Starts the document at its top on each new page. Back and a hash are left to the browser. */
export function plainRestoring(registry: Registry, early: EarlyRestoring): Cleanup {
  const routerOf = (): WiredRouter | undefined => registry.settings().router;
  const pathOf = (): string =>
    (routerOf()?.route ?? currentAddress().pathname).replace(/\/?(\?.*)?$/, '');
  let shown = pathOf();
  /** Where Back or Forward has led, until that page is shown. */
  let returned: string | undefined;

  function onRender(): void {
    if (shown === (shown = pathOf())) return;
    const { pathname, hash } = currentAddress();
    early.isTopDue = returned !== pathname && !hash && routerOf()?.scrolling?.() !== 'keep';
    returned = undefined;
    if (early.isTopDue) window.scrollTo({ top: 0, behavior: 'instant' });
  }

  return combine(
    onAnyMutation(document, onRender),
    listen(window, 'popstate', () => (returned = currentAddress().pathname)),
    listen(window, 'scroll', () => (early.isTopDue = false)),
    onTakeover(() => (early.wasOvertaken = true)),
  );
}
