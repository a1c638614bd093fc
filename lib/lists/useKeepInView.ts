'use client';

import { useCallback, useRef } from 'react';
import type { RunOptions, ScrollOptions } from '../engine/options/types.js';
import { runToTarget } from '../engine/scrollToTarget.js';
import { nearestScrollerOf } from '../geometry/chain.js';
import { hasLeftStart } from '../place/ownership.js';
import type { ElementCallback } from '../react/types.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { useWasHydrated } from '../react/useWasHydrated.js';
import { noteOwnScroll, scrollingAround } from '../reader/activity.js';
import { optionsIn } from '../registry/scopes.js';
import { useOwnScrolls } from '../registry/useOwnScrolls.js';
import { useRegistry } from '../registry/useRegistry.js';
import { watchReaderFor } from './readerScrolling.js';

const DEFAULTS: RunOptions = {
  block: 'nearest',
  container: 'nearest',
  smooth: false,
  offset: 0,
  background: true,
};

/** A callback ref that reveals its element each time `when` turns true, mount included. */
export function useKeepInView(when: boolean, options?: ScrollOptions): ElementCallback {
  const registry = useRegistry();
  const scrolls = useOwnScrolls();
  const wasHydrated = useWasHydrated();
  const element = useRef<Element | null>(null);
  /** What has been revealed since `when` turned true. */
  const revealed = useRef<Element | null>(null);

  const seen = useRef<Element | null>(null);

  useCommitEffect(() => watchReaderFor(() => seen.current ?? undefined), []);

  const sync = useStableCallback(() => {
    const target = element.current;
    if (!when) revealed.current = null;
    const isFirst = !seen.current;
    const isMount = target !== seen.current;
    seen.current = target ?? seen.current;
    if (!when || !target || target === revealed.current) return;
    revealed.current = target;
    // A virtual list mounts a row because the reader is scrolling toward it, or past it.
    if (isMount && scrollingAround(target)) return;
    const pane = isFirst && wasHydrated && nearestScrollerOf(target);
    if (pane && hasLeftStart(pane)) return;
    noteOwnScroll(target);
    const merged = optionsIn<RunOptions>(registry, options, DEFAULTS);
    const panesOnly = (options?.container ?? 'nearest') === 'nearest';
    void runToTarget(target, scrolls.adopt({ ...merged, panesOnly }));
  });

  useCommitEffect(() => {
    // The ref of a scroller around this element is attached after this effect.
    const container = options?.container;
    if (container && typeof container === 'object') void Promise.resolve().then(sync);
    else sync();
  });

  return useCallback(
    (next) => {
      element.current = next;
      // The element may come in a render of some other component.
      if (next) void Promise.resolve().then(sync);
    },
    [sync],
  );
}
