'use client';

import { AMOUNT, SELECTOR, validate, type Rule } from '../lib/engine/options/validate.js';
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
  /**
   * The query parameters whose change makes a new page, which starts at the top.
   * @default none
   */
  pageParams?: readonly string[] | undefined;
}

const NAMES: Rule = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
];

/** After Back, Forward or a reload, returns to what was being read. Starts a new page at its top. */
export function RestoreScroll(props: RestoreScrollProps): null {
  const {
    panes,
    waitFor = 5000,
    pageParams = [],
  } = validate(props, { panes: SELECTOR, waitFor: AMOUNT, pageParams: NAMES });
  useRestoreScroll(panes, waitFor, pageParams);
  return null;
}
