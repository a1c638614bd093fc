import { runToTarget } from '../engine/scrollToTarget.js';
import type { RunOptions, ScrollOptions } from '../engine/types.js';
import { pinSection } from '../watch/pin.js';
import { markHandled } from './history.js';

export const LINK_DEFAULTS: ScrollOptions = { focus: true, waitFor: 5000 };

/** A new page jumps. Its effects, and its router's, may yet send it to the top or to an old position. */
export const NEW_PAGE: RunOptions = { smooth: false, graceFrames: 5 };

/** Scrolls to a fragment of this page, which spies take for the active section from now on. */
export function land(fragment: string, options: RunOptions): void {
  markHandled();
  const onEnd = pinSection(fragment);
  void runToTarget(fragment, {
    ...options,
    onEnd(result) {
      onEnd(result === 'arrived');
      options.onEnd?.(result);
    },
  });
}
