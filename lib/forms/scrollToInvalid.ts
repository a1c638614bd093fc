import { now } from '../dom/frames.js';
import { combine, listen } from '../dom/listen.js';
import { attempt } from '../dom/attempt.js';
import { reject } from '../dom/report.js';
import { isElement, viewOf } from '../dom/tree.js';
import type { ElementRef, ScrollOptions, ScrollResult } from '../engine/options/types.js';
import { has, OPTION_RULES, SELECTOR, validate } from '../engine/options/validate.js';
import { elementOf } from '../engine/target/resolve.js';
import { boxOf } from '../geometry/box.js';
import { onInput } from '../reader/input.js';
import { takeoverBy } from '../reader/takeover.js';
import { findInvalid, type Invalid } from './findInvalid.js';
import { showInvalid } from './showInvalid.js';
import { whenStill } from './whenStill.js';

/**
 * The options of {@link scrollToInvalid}. Here `block` defaults to `'nearest'`, `smooth` to false,
 * `focus` to true and `waitFor` to 250. The field is always kept clear of bars.
 */
export interface ScrollToInvalidOptions extends ScrollOptions {
  /**
   * A CSS selector for more that marks a field as wrong. It may match the field, or a wrapper or
   * label of it. A match with no field is a message for the whole form.
   * @default none
   */
  invalidSelector?: string | undefined;
}

/** Long enough for React to render the errors that its caller has just set. */
const RENDER_MS = 250;

/**
 * Shows and focuses the first wrong field in `root`, with its label and its message.
 * Throws for a wrong option; whatever the page does, the promise resolves.
 */
export function scrollToInvalid(
  root: Element | ElementRef | null | undefined,
  options?: ScrollToInvalidOptions,
): Promise<ScrollResult> {
  if (root != null && !isElement(root) && !has(root, 'current'))
    reject('root', root, 'an element or a ref');
  const rules = { ...OPTION_RULES, invalidSelector: SELECTOR };
  const { invalidSelector: selector, waitFor = RENDER_MS, ...rest } = validate(options, rules);
  const { signal, onEnd } = rest;
  const deadline = now() + waitFor;
  const findRoot = (): Element | undefined => (root ? elementOf(root) : undefined);

  function find(): Invalid[] {
    const element = findRoot();
    return element ? findInvalid(element, { isNative: true, selector }) : [];
  }

  return new Promise((resolve) => {
    const end = (result: ScrollResult): void => {
      resolve(result);
      attempt(() => onEnd?.(result));
    };
    if (signal?.aborted) return end('cancelled');
    if (typeof document === 'undefined') return end('not-found');
    const around = findRoot() ?? document.documentElement;
    let stopLooking = look();
    const stop = combine(
      () => stopLooking(),
      listen(signal, 'abort', () => (stop(), end('cancelled'))),
      onInput(viewOf(around), (input) => {
        if (takeoverBy(input, { alsoBy: ['typing', 'tab'] })) return (stop(), end('interrupted'));
      }),
    );

    // A mark from before may be about to go, and a form library about to scroll.
    function look(): () => void {
      const measure = (): unknown =>
        find()
          .slice(0, 1)
          .map(({ element }) => boxOf(element));
      return whenStill(around, measure, () => {
        const wrong = find();
        if (!wrong.length && now() < deadline) return void (stopLooking = look());
        stop();
        void showInvalid(wrong, rest).then(resolve);
      });
    }
  });
}
