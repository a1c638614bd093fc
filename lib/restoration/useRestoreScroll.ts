import { useRef } from 'react';
import { isRendered } from '../geometry/box.js';
import { scrollerFor } from '../geometry/chain.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useLatest } from '../react/useLatest.js';
import type { Registry } from '../registry/registry.js';
import { scopesOf } from '../registry/scopes.js';
import { useRegistry } from '../registry/useRegistry.js';
import { restoreScroll } from './restoreScroll.js';

const PAGE = 'page';

function scrollersIn(registry: Registry, panes: string | undefined): Map<string, Element> {
  const scrollers = new Map([[PAGE, scrollerFor(document.documentElement)]]);
  const matches = panes ? [...document.querySelectorAll(panes)].filter(isRendered) : [];
  for (const [index, pane] of matches.entries()) scrollers.set(`pane:${pane.id || index}`, pane);
  for (const { id, element } of scopesOf(registry).at(-1)?.areas ?? []) {
    if (id && !matches.includes(element)) scrollers.set(`area:${id}`, element);
  }
  return scrollers;
}

/** Restores the page, every area with an id, and the scrollers that `panes` matches. */
export function useRestoreScroll(
  panes: string | undefined,
  waitFor: number,
  pageParams: readonly string[],
): void {
  const latest = useLatest({ registry: useRegistry(), panes, waitFor, pageParams });
  const starts = useRef(0);
  useCommitEffect(
    () =>
      restoreScroll(
        {
          findScrollers: () => scrollersIn(latest.current.registry, latest.current.panes),
          startsAtTop: (name) => name === PAGE || name.startsWith('pane:'),
          waitFor: () => latest.current.waitFor,
          pageParams: () => latest.current.pageParams,
          isWired: () => !!latest.current.registry.settings().router,
        },
        () => starts.current++ > 0,
      ),
    [latest],
  );
}
