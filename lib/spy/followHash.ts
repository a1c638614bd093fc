import { setHash } from '../registry/address.js';
import type { ScrollRouter } from '../registry/router.js';

/** Safari throws past 100 history writes in 30 s. This leaves some for the app. */
const WRITE_INTERVAL_MS = 400;

export interface HashFollower {
  set(id: string | null): void;
  /** Drops a write that is still due. */
  stop(): void;
}

/** Keeps the address's hash in step with an id, without adding history entries. */
export function followHash(getRouter: () => ScrollRouter | undefined): HashFollower {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wanted: { hash: string; pathname: string } | undefined;

  function flush(): void {
    timer = undefined;
    if (wanted?.pathname !== location.pathname) return;
    setHash(wanted.hash, true, getRouter());
    wanted = undefined;
    timer = setTimeout(flush, WRITE_INTERVAL_MS);
  }

  return {
    set(id) {
      wanted = { hash: id === null ? '' : `#${id}`, pathname: location.pathname };
      if (!timer) flush();
    },
    stop() {
      clearTimeout(timer);
      timer = undefined;
    },
  };
}
