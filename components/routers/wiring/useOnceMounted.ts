import { useRef } from 'react';
import { useCommitEffect } from '../../../lib/react/useCommitEffect.js';

/**
 * Gives a function that makes a call to the router: at once, or after the first commit if that is still
 * under way. A router ignores a navigation from a child's first layout effect, or fails on it.
 */
export function useOnceMounted(): (call: () => unknown) => void {
  const isMounted = useRef(false);
  useCommitEffect(() => void Promise.resolve().then(() => (isMounted.current = true)), []);
  return (call) => void (isMounted.current ? call() : Promise.resolve().then(call));
}
