import { createTimer } from '../dom/timer.js';
import { currentAddress } from '../history/address.js';
import type { ScrollRouter } from '../history/router.js';
import { setHash } from '../history/writeHash.js';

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
  let wanted: { hash: string; pathname: string; replace: boolean } | undefined;

  function flush(): void {
    if (wanted?.pathname !== currentAddress().pathname) return;
    setHash(wanted.hash, { replace: wanted.replace, passive: true }, getRouter());
    wanted = undefined;
    timer.set(WRITE_INTERVAL_MS);
  }

  return {
    set(id, push) {
      wanted = {
        replace: !push,
        hash: id === null ? '' : `#${id}`,
        pathname: currentAddress().pathname,
      };
      if (!timer.isSet()) flush();
    },
    stop: timer.clear,
  };
}
