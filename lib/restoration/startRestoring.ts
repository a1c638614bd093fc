import { combine, type Cleanup } from '../dom/listen.js';
import { share } from '../dom/share.js';
import { idOf } from '../dom/tree.js';
import { isRendered } from '../geometry/box.js';
import { scrollerFor } from '../geometry/chain.js';
import { findContentPane, findPage } from '../geometry/page.js';
import { countIn } from '../history/address.js';
import type { Area, Registry, Settings } from '../registry/registry.js';
import { scopesOf } from '../registry/scopesOf.js';
import { restoreScroll, type RestoreSettings } from './restoreScroll.js';

/** A mounted `RestoreScroll`. */
export interface Restorer extends Pick<RestoreSettings, 'isResumed' | 'early'> {
  latest: {
    readonly current: {
      registry: Registry;
      panes?: string | undefined;
      waitFor?: number | undefined;
      pageParams?: readonly string[] | undefined;
    };
  };
}

const restorers = /* @__PURE__ */ new Set<Restorer>();
const allProps = (): Restorer['latest']['current'][] =>
  [...restorers].map(({ latest }) => latest.current);
const isSet = (pick: (settings: Settings) => unknown): boolean =>
  allProps().some(({ registry }) => pick(registry.settings()));

const findAreas = (): Area[] =>
  allProps().flatMap(({ registry }) =>
    [...(scopesOf(registry).at(-1)?.areas ?? [])].filter(({ id }) => id),
  );

/** The scrollers that hold a page's content, besides the document. */
const findPanes = (selector: string | undefined): Element[] =>
  selector
    ? [...document.querySelectorAll(selector)].filter(isRendered)
    : [findContentPane(document) ?? []].flat();

function findScrollers(): Map<string, Element> {
  const areas = findAreas();
  const isArea = (pane: Element): boolean => areas.some(({ element }) => element === pane);
  // An area that turns out to be the page keeps the name that it is stored under.
  const panes = new Set(
    allProps().flatMap(({ panes }) => findPanes(panes).filter((pane) => panes || !isArea(pane))),
  );
  return new Map([
    ['page', scrollerFor(document.documentElement)],
    ...[...panes].map((pane, index) => [`pane:${idOf(pane) || index}`, pane] as const),
    ...areas.flatMap(({ id, element }) =>
      panes.has(element) ? [] : [[`area:${id}`, element] as const],
    ),
  ]);
}

/** However many are mounted, there is one restoring. It takes in what each of them names. */
const restoreForAll = /* @__PURE__ */ share(() => {
  const [first] = [...restorers] as [Restorer];
  const isWired = (): boolean => isSet(({ router }) => router);
  return combine(
    restoreScroll({
      ...first,
      findScrollers,
      // Finding the panes measures, which an area that may never come is not worth.
      find: (name) =>
        name.startsWith('area:')
          ? findAreas().find(({ id }) => name === `area:${id}`)?.element
          : findScrollers().get(name),
      startsAtTop: (name, scroller) =>
        name === 'page' ||
        // A pane in a document that scrolls too may be a list that stays beside each page.
        allProps().some(({ panes }) =>
          panes ? scroller.matches(panes) : scroller === findPage(document),
        ),
      waitFor: () => Math.max(...allProps().map(({ waitFor }) => waitFor ?? 5000)),
      pageParams: () => allProps().flatMap(({ pageParams }) => pageParams ?? []),
      debug: () => isSet(({ defaults }) => defaults.debug),
      isWired,
    }),
    !isWired() && countIn('hosts'),
  );
});

/** Restores the page, every area with an id, and the scrollers that `panes` matches. */
export function startRestoring(restorer: Restorer): Cleanup {
  restorers.add(restorer);
  return combine(
    restoreForAll(window, () => {}),
    () => restorers.delete(restorer),
  );
}
