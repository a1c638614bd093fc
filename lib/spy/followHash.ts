import { combine } from '../dom/listen.js';
import { createTimer } from '../dom/timer.js';
import type { PageView } from '../engine/run/phase.js';
import { watchPageView } from '../history/pageView.js';
import type { ScrollRouter } from '../history/router.js';
import { setHash } from '../history/setHash.js';

/** Safari throws past 100 history writes in 30 s. This leaves some for the app. */
const WRITE_INTERVAL_MS = 400;

export interface HashFollower {
  /** With `push`, it does add an entry. */
  set(id: string | null, push?: boolean): void;
  /** Drops a write that is still due. */
  stop(): void;
}

/** Keeps the address's hash in step with an id, without adding history entries. */
export function followHash(
  getRouter: () => Pick<ScrollRouter, 'setHash'> | undefined,
): HashFollower {
  const timer = createTimer(flush);
  let due: { hash: string; replace: boolean; view: Required<PageView> } | undefined;

  function drop(): void {
    due?.view.stop();
    due = undefined;
  }

  function flush(): void {
    const write = due;
    write?.view.check();
    drop();
    if (!write || write.view.signal.aborted) return;
    setHash(write.hash, { replace: write.replace, passive: true }, getRouter());
    timer.set(WRITE_INTERVAL_MS);
  }

  return {
    set(id, push) {
      drop();
      due = { replace: !push, hash: id === null ? '' : `#${id}`, view: watchPageView() };
      if (!timer.isSet()) flush();
    },
    stop: combine(drop, timer.clear),
  };
}
