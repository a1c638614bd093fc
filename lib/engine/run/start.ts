import { attempt } from '../../dom/attempt.js';
import type { RunOptions, ScrollResult } from '../options/types.js';
import type { Destination } from '../target/destination.js';
import type { PageView } from './phase.js';
import { supervise } from './supervise.js';

/** Runs a scroll, and gives its result to the promise and to `onEnd`. */
export const start = (
  destination: Destination,
  options: RunOptions,
  watchPage: () => PageView,
): Promise<ScrollResult> =>
  new Promise((resolve) => {
    const onResult = (result: ScrollResult): void => {
      resolve(result);
      attempt(() => options.onEnd?.(result));
    };
    if (typeof document === 'undefined') onResult('not-found');
    else supervise(destination, options, watchPage(), onResult);
  });
