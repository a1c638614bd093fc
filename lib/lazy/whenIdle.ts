import { combine, type Cleanup } from '../dom/listen.js';
import { onIntent } from '../reader/onIntent.js';

/** Calls `load` once: when the browser is idle, or sooner if the reader is about to need it. */
export function whenIdle(load: () => void): Cleanup {
  const start = (): void => (stop(), load());
  // Safari has no idle callbacks.
  const {
    requestIdleCallback: request = window.setTimeout,
    cancelIdleCallback: cancel = window.clearTimeout,
  } = window;
  const id = request(start);
  const stop = combine(onIntent(start), () => cancel(id));
  return stop;
}
