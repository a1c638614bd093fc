import { useCallback } from 'react';
import { useLatest } from './useLatest.js';

/** A function that never changes, and always calls the last one rendered. */
export function useStableCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useLatest(callback);
  return useCallback((...args) => latest.current(...args), [latest]);
}
