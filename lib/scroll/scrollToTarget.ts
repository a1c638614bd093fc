import { reject } from '../dom/report.js';
import { isElement } from '../dom/tree.js';
import type {
  RunOptions,
  ScrollOptions,
  ScrollResult,
  ScrollTarget,
} from '../engine/options/types.js';
import { has, SELECTOR, validate } from '../engine/options/validate.js';
import { start } from '../engine/run/start.js';
import { targetDestination } from '../engine/target/targetDestination.js';
import { watchPageView } from '../history/pageView.js';

function validateTarget(target: ScrollTarget): void {
  if (!target || /string|function/.test(typeof target)) {
    if (typeof target !== 'number') return;
  } else if (isElement(target) || has(target, 'current')) {
    return;
  } else if (has(target, 'selector')) {
    const { selector } = target as { selector: string };
    if (SELECTOR[1](selector)) return;
    reject('selector', selector, SELECTOR[0]);
  }
  reject('target', target, 'a string, an element, a ref, a function or { selector }');
}

/** `scrollToTarget`, with the options that only the kit's own components use. */
export function runToTarget(target: ScrollTarget, options?: RunOptions): Promise<ScrollResult> {
  validateTarget(target);
  const valid = validate(options);
  return start(targetDestination(target, valid), valid, watchPageView);
}

/**
 * Scrolls until `target` is where it was asked to be, and holds it there while the page settles.
 * Throws for a wrong option; whatever the page does, the promise resolves.
 */
export const scrollToTarget = (
  target: ScrollTarget,
  options?: ScrollOptions,
): Promise<ScrollResult> => runToTarget(target, options);
