import { inDevelopment } from './inDevelopment.js';
import { warn } from './development.js';
import { attempt } from './attempt.js';

export interface Loop {
  /** Runs the task; or, if called from within it, runs it again afterwards. */
  run(): void;
  /** From now on `run` does nothing. */
  stop(): void;
}

/** A task that never enters itself, and is run `budget` times in one go at most. */
export function createLoop(task: () => void, budget: number): Loop {
  let state: 'idle' | 'running' | 'due' | 'stopped' = 'idle';
  const is = (wanted: typeof state): boolean => state === wanted;
  return {
    run() {
      if (is('running')) state = 'due';
      if (!is('idle')) return;
      state = 'due';
      for (let left = budget; left-- && is('due');) {
        state = 'running';
        attempt(task);
      }
      if (is('due')) {
        inDevelopment(
          () =>
            process.env.NODE_ENV !== 'production' &&
            warn('The layout changes each time that it is corrected, so it is left as it is.'),
        );
      }
      if (!is('stopped')) state = 'idle';
    },
    stop: () => void (state = 'stopped'),
  };
}
