import { useRef } from 'react';
import type { Cleanup } from '../../lib/dom/listen.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { useLatest } from '../../lib/react/useLatest.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import type { Restorer } from '../../lib/restoration/startRestoring.js';

/** The props of `RestoreScroll`. */
export interface RestoreScrollProps {
  /**
   * A CSS selector for the scrollers, besides the document, that hold a page's content.
   * @default none: the pane of an app shell is found
   */
  panes?: string | undefined;
  /**
   * ms to wait for content that renders late.
   * @default 5000
   */
  waitFor?: number | undefined;
  /**
   * The query parameters whose change makes a new page, which starts at the top.
   * @default none
   */
  pageParams?: readonly string[] | undefined;
}

/** All of `RestoreScroll` that rendering needs. */
export function useRestorer(
  start: (restorer: Restorer) => Cleanup | void,
  props: RestoreScrollProps,
): void {
  const latest = useLatest({ ...props, registry: useRegistry() });
  const starts = useRef(0);
  useCommitEffect(() => start({ latest, isResumed: () => starts.current++ > 0 }), [start, latest]);
}
