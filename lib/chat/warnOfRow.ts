import { warn } from '../dom/development.js';
import type { Cleanup } from '../dom/listen.js';
import { show } from '../dom/report.js';
import { createTimer } from '../dom/timer.js';
import { CHECK_MS, WAIT_MS } from '../engine/run/phase.js';

/** Warns that `turn` or `initial` names no row, unless the returned function is called in time. */
export function warnOfRow(name: 'turn' | 'initial', id: string | undefined): Cleanup {
  const timer = createTimer(() =>
    warn(`${name} is ${show(id)}, which is not in the list. It goes to its end.`),
  );
  // A turn comes with its message, but the first rows may have to be fetched.
  timer.set(name === 'turn' ? CHECK_MS : WAIT_MS);
  return timer.clear;
}
