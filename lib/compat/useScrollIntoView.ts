'use client';

import { useRef, useState } from 'react';
import type { EasingFunction, EasingName } from '../engine/options/easings.js';
import { definedOf } from '../engine/options/definedOf.js';
import type { RunOptions, ScrollOffset, ScrollResult } from '../engine/options/types.js';
import { ALIGNMENT, validate } from '../engine/options/validate.js';
import type { Alignment } from '../geometry/align.js';
import type { Axis } from '../geometry/axes.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { optionsIn } from '../registry/scopes.js';
import { useOwnScrolls } from '../registry/useOwnScrolls.js';
import { useRegistry } from '../registry/useRegistry.js';
import { runToTarget } from '../scroll/scrollToTarget.js';

/** The options of {@link useScrollIntoView}. */
export interface UseScrollIntoViewOptions {
  /**
   * Length of the animation in ms; 0 jumps.
   * @default 1250
   */
  duration?: number | undefined;
  /**
   * The axis that moves.
   * @default 'y'
   */
  axis?: Axis | undefined;
  /**
   * A function from 0..1 to 0..1, or the name of one.
   * @default 'easeInOutQuad'
   */
  easing?: EasingName | EasingFunction | undefined;
  /**
   * Room between the aligned edge and the target.
   * @default 0
   */
  offset?: ScrollOffset | undefined;
  /**
   * `false` ignores the reader's input on the way.
   * @default true
   */
  cancelable?: boolean | undefined;
  /**
   * `start` only scrolls back, and `end` only forward.
   * @default false
   */
  isList?: boolean | undefined;
  /**
   * Called on arrival.
   * @default none
   */
  onScrollFinish?: (() => void) | undefined;
  /**
   * Called when the reader, or someone else's scroll, interrupts.
   * @default none
   */
  onScrollCancel?: (() => void) | undefined;
}

/** The argument of `scrollIntoView`. */
export interface ScrollIntoViewParams {
  /**
   * Which part of the target meets the same part of the scroller.
   * @default 'start'
   */
  alignment?: Alignment | undefined;
  /**
   * The target of this call.
   * @default `targetRef.current`
   */
  element?: Element | null | undefined;
}

/** What {@link useScrollIntoView} gives. */
export interface UseScrollIntoViewResult<Target, Parent> {
  targetRef: { current: Target | null };
  /** The scroller. While it is empty, the page scrolls. */
  scrollableRef: { current: Parent | null };
  /** Can be passed as an event handler. */
  scrollIntoView: (params?: ScrollIntoViewParams | { type: string }) => void;
  cancel: () => void;
  scrolling: boolean;
}

/** Scrolls an element into view along one axis, with a timed animation. */
export function useScrollIntoView<
  Target extends Element = HTMLElement,
  Parent extends Element | null = null,
>(options?: UseScrollIntoViewOptions): UseScrollIntoViewResult<Target, Parent> {
  const registry = useRegistry();
  const scrolls = useOwnScrolls();
  const targetRef = useRef<Target | null>(null);
  const scrollableRef = useRef<Parent | null>(null);
  const [running, setRunning] = useState(0);
  const { duration, axis, easing, offset, cancelable, isList } = options ?? {};

  const onResult = useStableCallback((result: ScrollResult) => {
    if (result === 'arrived') definedOf(options).onScrollFinish?.();
    if (result === 'interrupted') definedOf(options).onScrollCancel?.();
  });

  const scrollIntoView = useStableCallback((params?: ScrollIntoViewParams | { type: string }) => {
    const { alignment = 'start', element = targetRef.current } = validate(
      params as ScrollIntoViewParams,
      { alignment: ALIGNMENT },
    );
    let hasStarted = false;
    const own: RunOptions = {
      block: alignment,
      inline: alignment,
      container: scrollableRef.current ?? window,
      interrupt: cancelable === false ? 'ignore' : 'stop',
      oneWay: isList,
      onStart() {
        hasStarted = true;
        setRunning((count) => count + 1);
      },
      onEnd(result) {
        if (hasStarted) setRunning((count) => count - 1);
        onResult(result);
      },
    };
    const given = { duration: duration ?? 1250, axis: axis ?? 'y', easing, offset };
    void runToTarget(element, scrolls.adopt(optionsIn(registry, own, given)));
  });

  return {
    targetRef,
    scrollableRef,
    scrollIntoView,
    cancel: scrolls.cancel,
    scrolling: running > 0,
  };
}
