import { combine, type Cleanup } from '../dom/listen.js';
import { idOf } from '../dom/tree.js';
import { isRendered } from '../geometry/box.js';
import { scrollerFor } from '../geometry/chain.js';
import { findPage } from '../geometry/page.js';
import type { WiredRouter } from '../history/router.js';
import { keepWindowAddress } from '../history/memory.js';
import type { Registry } from '../registry/registry.js';
import { scopesOf } from '../registry/scopes.js';
import { restoreScroll, type RestoreSettings } from './restoreScroll.js';

/** A mounted `RestoreScroll`. */
export interface Restorer extends Pick<RestoreSettings, 'isResumed' | 'fetched'> {
  latest: {
    readonly current: {
      registry: Registry;
      panes?: string | undefined;
      waitFor?: number | undefined;
      pageParams?: readonly string[] | undefined;
    };
  };
}

/** The scrollers that hold a page's content, besides the document. */
function findPanes(selector: string | undefined): Element[] {
  if (selector) return [...document.querySelectorAll(selector)].filter(isRendered);
  const page = findPage(document);
  return page === scrollerFor(document.documentElement) ? [] : [page];
}

function findScrollers(registry: Registry, selector: string | undefined): Map<string, Element> {
  const scrollers = new Map([['page', scrollerFor(document.documentElement)]]);
  const areas = [...(scopesOf(registry).at(-1)?.areas ?? [])].filter(({ id }) => id);
  // An area that turns out to be the page keeps the name that it is stored under.
  const panes = findPanes(selector).filter(
    (pane) => selector || !areas.some(({ element }) => element === pane),
  );
  for (const [index, pane] of panes.entries()) scrollers.set(`pane:${idOf(pane) || index}`, pane);
  for (const { id, element } of areas) {
    if (!panes.includes(element)) scrollers.set(`area:${id}`, element);
  }
  return scrollers;
}

/** Restores the page, every area with an id, and the scrollers that `panes` matches. */
export function startRestoring({ latest, ...rest }: Restorer): Cleanup {
  const routerOf = (): WiredRouter | undefined => latest.current.registry.settings().router;
  return combine(
    restoreScroll({
      ...rest,
      findScrollers: () => findScrollers(latest.current.registry, latest.current.panes),
      startsAtTop: (name, scroller) =>
        !name.startsWith('area:') || findPanes(latest.current.panes).includes(scroller),
      waitFor: () => latest.current.waitFor ?? 5000,
      pageParams: () => latest.current.pageParams ?? [],
      debug: () => latest.current.registry.settings().defaults.debug,
      isWired: () => !!routerOf(),
    }),
    !routerOf() && keepWindowAddress(),
  );
}
