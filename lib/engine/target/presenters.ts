import { forAllCopies } from '../../dom/forAllCopies.js';
import type { RunOptions } from '../options/types.js';

/**
 * Filled in by forms, which know better than a link how a field is to be shown. It gives the options to
 * use in place of the link's, or those very ones.
 */
export const presenting: { optionsFor?: (target: Element, options: RunOptions) => RunOptions } =
  forAllCopies('presenting', {});

export const presented = (target: Element, options: RunOptions): RunOptions =>
  presenting.optionsFor?.(target, options) ?? options;
