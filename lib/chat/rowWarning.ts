import { inDevelopment } from '../dom/inDevelopment.js';
import { warn } from '../dom/development.js';
import { show } from '../dom/report.js';
import { createTimer } from '../dom/timer.js';
import { CHECK_MS, WAIT_MS } from '../engine/run/phase.js';
import type { ChatState } from './chatState.js';

export interface RowWarning {
  /** Says which prop's row is missing, if any. It warns if that lasts. */
  await(name: ChatState['awaited'], id: string | undefined): void;
  stop(): void;
}

export function createRowWarning(): RowWarning {
  let message: string | undefined;
  const timer = createTimer(() =>
    inDevelopment(() => process.env.NODE_ENV !== 'production' && message && warn(message)),
  );
  return {
    stop: timer.clear,
    await: (name, id) =>
      inDevelopment(() => {
        if (process.env.NODE_ENV === 'production') return;
        const next =
          name && `${name} is ${show(id)}, which is not in the list. It goes to its end.`;
        if (next === message) return;
        message = next;
        timer.clear();
        // A turn comes with its message, but the first rows may have to be fetched.
        if (name) timer.set(name === 'turn' ? CHECK_MS : WAIT_MS);
      }),
  };
}
