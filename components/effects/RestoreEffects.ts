import { useRef } from 'react';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { useLatest } from '../../lib/react/useLatest.js';
import { useValid } from '../../lib/react/useValid.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import { RESTORE_RULES } from '../../lib/restoration/restoreRules.js';
import type { EarlyRestoring } from '../../lib/restoration/restoreScroll.js';
import { startRestoring } from '../../lib/restoration/startRestoring.js';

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

export interface RestoreEffectsProps {
  props: RestoreScrollProps;
  early?: EarlyRestoring;
}

/** All of `RestoreScroll`, which has no markup. */
export function RestoreEffects({ props, early }: RestoreEffectsProps): null {
  const latest = useLatest({ ...useValid(props, RESTORE_RULES), registry: useRegistry() });
  const starts = useRef(0);
  useCommitEffect(
    () => startRestoring({ latest, early, isResumed: () => starts.current++ > 0 }),
    [latest, early],
  );
  return null;
}
