import { attempt } from '../dom/attempt.js';
import { combine } from '../dom/listen.js';
import type { ScrollResult } from '../engine/options/types.js';
import { onTakeover } from '../reader/onIntent.js';
import type { Chunk } from './createChunk.js';

/** A scroll that was asked for before its code had come. */
export interface KeptCall<Code> {
  run(code: Code): void;
  /** Does what the platform would, and tells whether there was anywhere to go. */
  fallBack(): unknown;
  onEnd?: ((result: ScrollResult) => void) | undefined;
  /** The input that calls it off, if any does. */
  onInput?: typeof onTakeover | false;
  /** Whether something has called it off meanwhile, besides a change of the path. */
  isStale?: () => unknown;
}

/** How long a call waits for its code. */
const KEEP_MS = 1000;

/** Makes a call once: when `chunk` comes, or without it if it is late. What it gives calls that off. */
export function keepCall<Code>(
  chunk: Chunk<Code>,
  { run, fallBack, onEnd, onInput = onTakeover, isStale }: KeptCall<Code>,
  ms: number = chunk.isLate ? 0 : KEEP_MS,
): (result: ScrollResult) => void {
  const { pathname } = location;
  const timer = setTimeout(finish, ms);
  const stop = combine(chunk.subscribe(finish), onInput && onInput(() => end('interrupted')), () =>
    clearTimeout(timer),
  );

  function end(result?: ScrollResult): void {
    const report = onEnd;
    onEnd = undefined;
    stop();
    if (result) attempt(() => report?.(result));
  }

  function finish(): void {
    const { code } = chunk;
    if (pathname !== location.pathname || isStale?.()) return end('cancelled');
    chunk.isLate = !code;
    end(code ? undefined : attempt(fallBack) ? 'arrived' : 'not-found');
    if (code) attempt(() => run(code));
  }

  chunk.load();
  return end;
}
