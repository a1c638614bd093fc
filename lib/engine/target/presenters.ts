import { forAllCopies } from '../../dom/forAllCopies.js';
import { lineageOf } from '../../dom/tree.js';
import type { RunOptions } from '../options/types.js';

/**
 * By the element that they own: those who know better than a link how a target inside it is to be
 * shown, as a form does of its fields. Each gives the options to use in place of the link's.
 */
export const presenters: WeakMap<
  Element,
  (target: Element, options: RunOptions) => RunOptions | false
> = forAllCopies('presenters', new WeakMap());

/** The options by which to place `target`. Only a scroll that gives it the focus is a link to it. */
export function presented(target: Element, options: RunOptions): RunOptions {
  const present = lineageOf(options.focus ? target : null)
    .map((each) => presenters.get(each))
    .find(Boolean);
  return present?.(target, options) || options;
}
