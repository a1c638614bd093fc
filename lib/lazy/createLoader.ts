import { combine, type Cleanup } from '../dom/listen.js';
import { attempt } from '../dom/attempt.js';
import type { ScrollResult } from '../engine/options/types.js';
import { windowAddress } from '../history/windowAddress.js';
import { markHandled } from '../history/address.js';
import type { Supply } from '../react/supply.js';
import { onIntent } from '../reader/onIntent.js';

/** A click that came before the code did. */
export interface KeptClick<Code> {
  run(code: Code): void;
  /** Does what the platform would, and tells whether there was a target. */
  fallBack(): boolean;
  onEnd: ((result: ScrollResult) => void) | undefined;
}

export interface Loader<Code> {
  /** The code, once it has arrived. */
  current?: Code;
  /** The reader took over before the code had arrived. */
  wasOvertaken?: boolean;
  supply: Supply<Code>;
  /** Runs a click once: when the code arrives, or without it if it is late. */
  keep(click: KeptClick<Code>): void;
}

/** How long a click waits for the code. */
const KEEP_MS = 1000;

/**
 * Fetches code while anyone is waiting for it: at once if it `isUrgent`, and else when the browser is
 * idle or the reader is about to need it. Vite's import gives nothing for a failure that the app has handled.
 */
export function createLoader<Code>(
  fetchCode: () => Promise<Code | undefined>,
  isUrgent: () => unknown,
): Loader<Code> {
  const waiting = new Set<(code: Code) => void>();
  let kept: (KeptClick<Code> & { href: string }) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopWatching: Cleanup | undefined;
  let request: 'pending' | 'failed' | undefined;
  /** It has failed, or let a click down. Until it comes, clicks do not wait. */
  let isLate = false;

  /** With a `result`, the kept click ends so. Else it is carried out, if the page is still the same. */
  function release(result?: ScrollResult): void {
    const click = kept;
    kept = undefined;
    clearTimeout(timer);
    if (!click) return;
    const end = (how: ScrollResult): void => attempt(() => click.onEnd?.(how));
    if (result || click.href !== windowAddress().href) return end(result ?? 'cancelled');
    if (loader.current) return click.run(loader.current);
    const isFound = click.fallBack();
    markHandled();
    end(isFound ? 'arrived' : 'not-found');
  }

  function giveUp(): void {
    isLate = true;
    release();
  }

  function onFetched(code?: Code): void {
    if (!code) {
      request = 'failed';
      return giveUp();
    }
    loader.current = code;
    stopWatching?.();
    for (const run of waiting) attempt(() => run(code));
    waiting.clear();
    // After the provider has seen to the address that the page was opened with.
    void Promise.resolve().then(() => release());
  }

  function load(): void {
    if (request) return;
    request = 'pending';
    fetchCode().then(onFetched, () => onFetched());
  }

  function watch(): Cleanup {
    // Safari has no idle callbacks.
    const idle = (window as Partial<Window>).requestIdleCallback?.(load);
    const soon = idle === undefined ? setTimeout(load) : undefined;
    if (isUrgent()) load();
    return combine(
      () => (idle === undefined ? clearTimeout(soon) : window.cancelIdleCallback(idle)),
      onIntent((hasTakenOver) => {
        load();
        if (!hasTakenOver) return;
        // From a click and from the hash in the address alike.
        loader.wasOvertaken = true;
        markHandled();
        release('interrupted');
      }),
    );
  }

  const loader: Loader<Code> = {
    supply(run) {
      if (loader.current) return run(loader.current);
      let cleanup: Cleanup | void;
      const own = (code: Code): unknown => (cleanup = run(code));
      if (!waiting.size) stopWatching = watch();
      waiting.add(own);
      return () => {
        if (waiting.delete(own) && !waiting.size) stopWatching?.();
        cleanup?.();
      };
    },
    keep(click) {
      release('superseded');
      kept = { ...click, href: windowAddress().href };
      timer = setTimeout(giveUp, isLate ? 0 : KEEP_MS);
      // The network may be back. Only a click tries again, since hovers and scrolls are many.
      if (request === 'failed') request = undefined;
      load();
    },
  };
  return loader;
}
