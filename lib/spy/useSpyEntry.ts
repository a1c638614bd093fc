import { useEffect, useRef } from 'react';
import type { Cleanup } from '../dom/listen.js';
import { attempt } from '../dom/attempt.js';
import { useCommitEffect } from '../react/useCommitEffect.js';

/** Tells `onChange` when a section's state differs from `isActive`, and of each change after that. */
type Watch = (onChange: (isActive: boolean) => void, isActive: boolean) => Cleanup | void;

/** Keeps a state true while one section is active. It is watched anew when one of `keys` changes. */
export function useSpyEntry(
  [isActive, setIsActive]: [boolean, (isActive: boolean) => void],
  watch: Watch,
  flush: () => unknown,
  onActiveChange: ((isActive: boolean) => void) | undefined,
  keys: unknown[],
): void {
  const state = useRef({ isActive: false, told: false });

  useCommitEffect(() => {
    const { current } = state;
    return watch((value) => setIsActive((current.isActive = value)), current.isActive);
  }, keys);

  // By now every entry of this commit has been added, so the first one here measures for them all.
  useEffect(() => {
    flush();
    const { current } = state;
    if (current.isActive === current.told) return;
    current.told = current.isActive;
    attempt(() => onActiveChange?.(current.isActive));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- runs after each run of the effect above
  }, [isActive, ...keys]);
}
