'use client';

import { useCallback, useRef } from 'react';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeSizes } from '../dom/observe.js';
import { attempt } from '../dom/attempt.js';
import type { RunOptions, ScrollOptions } from '../engine/options/types.js';
import { OPTION_RULES } from '../engine/options/validate.js';
import { isRendered } from '../geometry/box.js';
import { nearestScrollerOf } from '../geometry/chain.js';
import { hasLeftStart } from '../geometry/view.js';
import type { ElementCallback } from '../react/types.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { useValid } from '../react/useValid.js';
import { useWasHydrated } from '../react/useWasHydrated.js';
import { noteOwnScroll, isReaderScrolling } from '../reader/activity.js';
import { optionsIn } from '../registry/scopes.js';
import { useOwnScrolls } from '../registry/useOwnScrolls.js';
import { useRegistry } from '../registry/useRegistry.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import { watchReaderFor } from './readerScrolling.js';
import { watchFiltering } from './watchFiltering.js';

const DEFAULTS: RunOptions = {
  block: 'nearest',
  container: 'nearest',
  smooth: false,
  offset: 0,
  background: true,
};

/** Reveals a chosen row when its list, hidden for now, is shown, and whenever typing filters it. */
function watchChosen(row: Element, reveal: (row: Element) => void): Cleanup {
  const unobserve = observeSizes(isRendered(row) ? [] : [row], () => {
    if (!isRendered(row)) return;
    unobserve();
    reveal(row);
  });
  return combine(
    unobserve,
    watchFiltering(row, () => reveal(row)),
  );
}

/** A callback ref that reveals its element each time `when` turns true, mount included. */
export function useKeepInView(when: boolean, given?: ScrollOptions): ElementCallback {
  const options = useValid(given, OPTION_RULES);
  const registry = useRegistry();
  const scrolls = useOwnScrolls();
  const wasHydrated = useWasHydrated();
  const element = useRef<Element | null>(null);
  /** What has been revealed since `when` turned true. */
  const revealed = useRef<Element | null>(null);
  const seen = useRef<Element | null>(null);
  const watch = useRef<{ chosen: Element; stop: Cleanup } | undefined>(undefined);

  useCommitEffect(() => watchReaderFor(() => seen.current ?? undefined), []);

  const reveal = useStableCallback((target: Element) => {
    noteOwnScroll(target);
    const merged = optionsIn<RunOptions>(registry, options, DEFAULTS);
    const panesOnly = (options.container ?? 'nearest') === 'nearest';
    // A provider's default may be wrong, and this is called in an effect.
    void attempt(() => runToTarget(target, scrolls.adopt({ ...merged, panesOnly })));
  });

  const sync = useStableCallback(() => {
    const target = element.current;
    if (!when) revealed.current = null;
    const isFirst = !seen.current;
    const isMount = target !== seen.current;
    seen.current = target ?? seen.current;
    const chosen = when ? target : null;
    if (chosen !== watch.current?.chosen) {
      watch.current?.stop();
      watch.current = chosen ? { chosen, stop: watchChosen(chosen, reveal) } : undefined;
    }
    if (!chosen || chosen === revealed.current) return;
    revealed.current = chosen;
    // A virtual list mounts a row because the reader is scrolling toward it, or past it.
    if (isMount && isReaderScrolling(chosen)) return;
    if (chosen.isConnected && !isRendered(chosen)) return;
    const pane = isFirst && wasHydrated && nearestScrollerOf(chosen);
    if (!pane || !hasLeftStart(pane)) reveal(chosen);
  });

  useCommitEffect(
    () => () => {
      watch.current?.stop();
      watch.current = undefined;
    },
    [],
  );

  useCommitEffect(() => {
    // The ref of a scroller around this element is attached after this effect.
    const container = options.container;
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
