import { scrollToTarget } from '../engine/scrollToTarget.js';
import type { ScrollOptions } from '../engine/types.js';
import { pinSection } from '../watch/pin.js';
import { markHandled } from './history.js';

export const LINK_DEFAULTS: ScrollOptions = { focus: true, waitFor: 5000 };

/** Scrolls to a fragment of this page, which spies take for the active section from now on. */
export function land(fragment: string, options: ScrollOptions): void {
  markHandled();
  const onEnd = pinSection(fragment);
  void scrollToTarget(fragment, {
    ...options,
    onEnd(result) {
      onEnd(result === 'arrived');
      options.onEnd?.(result);
    },
  });
}
