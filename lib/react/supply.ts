import type { Cleanup } from '../dom/listen.js';

/**
 * Calls `run` with the code that a component needs besides its rendering: at once in the main entry,
 * and in the lazy one when that code has arrived. What it returns undoes `run`, or calls it off.
 */
export type Supply<Code> = (run: (code: Code) => Cleanup | void) => Cleanup | void;

export const atHand =
  <Code>(code: Code): Supply<Code> =>
  (run) =>
    run(code);
