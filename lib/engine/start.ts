import type { Destination } from './destination.js';
import { attempt } from './report.js';
import { supervise } from './supervise.js';
import type { RunOptions, ScrollResult } from './types.js';

/** Runs a scroll, and gives its result to the promise and to `onEnd`. */
export const start = (destination: Destination, options: RunOptions): Promise<ScrollResult> =>
  new Promise((resolve) => {
    const onResult = (result: ScrollResult): void => {
      resolve(result);
      attempt(() => options.onEnd?.(result));
    };
    if (typeof document === 'undefined') onResult('not-found');
    else supervise(destination, options, onResult);
  });
