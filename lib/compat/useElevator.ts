'use client';

import { useRef, useState } from 'react';
import { definedOf } from '../engine/options/definedOf.js';
import type { RunOptions } from '../engine/options/types.js';
import { NUMBER, validate } from '../engine/options/validate.js';
import { useLatest } from '../react/useLatest.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { optionsIn } from '../registry/scopes.js';
import { useRegistry } from '../registry/useRegistry.js';
import { runToTarget } from '../scroll/scrollToTarget.js';

/** The options of {@link useElevator}. */
export interface UseElevatorOptions {
  /**
   * The id of the element to go to.
   * @default the top of the page
   */
  targetElement?: string | undefined;
  /**
   * Length of the ride in ms. 0 takes 1.5 ms a px, and 2000 ms at most.
   * @default 0
   */
  duration?: number | undefined;
  /**
   * Room to leave above the element, in px.
   * @default 0
   */
  verticalPadding?: number | undefined;
  /**
   * Called when the ride starts.
   * @default none
   */
  startCallback?: (() => void) | undefined;
  /**
   * Called when a ride that started is over, however it ended.
   * @default none
   */
  endCallback?: (() => void) | undefined;
}

/** What {@link useElevator} gives. */
export interface UseElevatorResult {
  /** Can be passed as an event handler. Does nothing during a ride. */
  startElevating: () => void;
  isElevating: boolean;
}

/** A leisurely ride to the top of the page, or to an element. */
export function useElevator(options?: UseElevatorOptions): UseElevatorResult {
  const registry = useRegistry();
  const latest = useLatest(options);
  const isRiding = useRef(false);
  const [isElevating, setIsElevating] = useState(false);

  const setRiding = (value: boolean): void => {
    isRiding.current = value;
    setIsElevating(value);
    definedOf(latest.current)[value ? 'startCallback' : 'endCallback']?.();
  };

  const startElevating = useStableCallback(() => {
    if (isRiding.current) return;
    const { targetElement, duration, verticalPadding } = validate(options, {
      verticalPadding: NUMBER,
    });
    const ride: RunOptions = {
      ...(duration === 0 ? {} : { duration }),
      pace: 1500,
      minDuration: 0,
      maxDuration: 2000,
      axis: 'y',
      // The top of the page may be that of a pane, as in an app shell.
      container: targetElement ? window : 'all',
      offsetOption: 'verticalPadding',
      offset: verticalPadding,
      onStart: () => setRiding(true),
      onEnd: () => isRiding.current && setRiding(false),
    };
    void runToTarget(targetElement ?? '', optionsIn(registry, ride));
  });

  return { startElevating, isElevating };
}
