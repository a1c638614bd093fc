import { reportUncaught } from '../dom/attempt.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { onUse } from '../reader/onIntent.js';

/** Code that is fetched while anyone is waiting for it. */
export interface Chunk<Code> {
  /** Given once it has come. */
  code?: Code | undefined;
  /** It has failed, or let a call down. Until it comes, calls do not wait. */
  isLate?: boolean;
  load(): void;
  /** Tells of each fetch that has come or failed. */
  subscribe(listener: () => void): Cleanup;
}

/** A network that is down fails every chunk. */
let hasReported = false;

/**
 * `schedule` chooses the moment of the first fetch. One that fails is tried again at the next use.
 * Vite's import gives nothing for a failure that the app has handled.
 */
export function createChunk<Code>(
  fetchCode: () => Promise<Code | undefined>,
  schedule: (load: () => void) => Cleanup | void = (load) => load(),
): Chunk<Code> {
  const listeners = new Set<() => void>();
  let isRequested = false;
  let stop: Cleanup;

  function settle(code?: Code): void {
    chunk.code = code;
    chunk.isLate = !(isRequested = !!code);
    for (const listener of [...listeners]) listener();
    if (code) stop();
  }

  function onError(cause: unknown): void {
    if (!hasReported)
      reportUncaught(new Error('react-scroll-kit: a chunk did not load', { cause }));
    hasReported = true;
    settle();
  }

  const chunk: Chunk<Code> = {
    load() {
      if (!isRequested) fetchCode().then(settle, onError);
      isRequested = true;
    },
    subscribe(listener) {
      if (!listeners.size && !chunk.code) stop = combine(schedule(chunk.load), onUse(chunk.load));
      listeners.add(listener);
      return () => listeners.delete(listener) && !listeners.size && stop();
    },
  };
  return chunk;
}
