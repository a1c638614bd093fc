import type { RunOptions, ScrollOptions } from '../engine/options/types.js';
import { runToTarget } from '../engine/scrollToTarget.js';
import { hasHash, markHandled } from '../registry/address.js';
import { requestSection } from '../spy/requestedSection.js';
import { markTarget } from './markTarget.js';

export const LINK_DEFAULTS: ScrollOptions = { focus: true, waitFor: 5000 };

/** A new page jumps. Its effects, and its router's, may yet send it to the top or to an old position. */
export const NEW_PAGE: RunOptions = { smooth: false, tolerantFrames: 5 };

/** Scrolls to a fragment of this page, which spies take for the active section from now on. */
export function land(fragment: string, options: RunOptions): void {
  markHandled();
  const onEnd = requestSection(fragment, options.source);
  void runToTarget(fragment, {
    ...options,
    onFound(element) {
      options.onFound?.(element);
      if (hasHash(fragment)) markTarget(element);
    },
    onEnd(result) {
      onEnd(result === 'arrived');
      options.onEnd?.(result);
    },
  });
}
