'use client';

import { AMOUNT, SELECTOR, validate } from '../lib/engine/options/validate.js';
import { useRestoreScroll } from '../lib/restoration/useRestoreScroll.js';

/** The props of {@link RestoreScroll}. */
export interface RestoreScrollProps {
  /**
   * A CSS selector for the scrollers, besides the page, that hold a page's content.
   * @default none
   */
  panes?: string | undefined;
  /**
   * ms to wait for content that renders late.
   * @default 5000
   */
  waitFor?: number | undefined;
}

/** After Back, Forward or a reload, returns to what was being read. Starts a new page at its top. */
export function RestoreScroll(props: RestoreScrollProps): null {
  const { panes, waitFor = 5000 } = validate(props, { panes: SELECTOR, waitFor: AMOUNT });
  useRestoreScroll(panes, waitFor);
  return null;
}
