import { useEffect, useRef, useState } from 'react';
import { useCommitEffect } from '../react/useCommitEffect.js';
import type { Spy, SpyEntry } from './spy.js';

/** Whether one section is active. The entry is taken anew when one of `keys` changes. */
export function useSpyEntry(
  spy: Spy,
  entry: Omit<SpyEntry, 'onChange'> | false,
  onActiveChange: ((isActive: boolean) => void) | undefined,
  keys: unknown[],
): boolean {
  const [isActive, setIsActive] = useState(false);
  const state = useRef({ isActive: false, told: false });
  const dependencies = [!!entry, ...keys];

  useCommitEffect(() => {
    if (!entry) return;
    const { current } = state;
    const remove = spy.add({
      ...entry,
      onChange: (value) => setIsActive((current.isActive = value)),
    });
    return () => {
      current.isActive = false;
      remove();
    };
  }, dependencies);

  // By now every entry of this commit has been added, so the first one here measures for them all.
  useEffect(() => {
    if (entry) spy.flush();
    const { current } = state;
    if (current.isActive !== isActive) setIsActive(current.isActive);
    if (current.isActive === current.told) return;
    current.told = current.isActive;
    onActiveChange?.(current.isActive);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- runs after each run of the effect above
  }, [isActive, ...dependencies]);

  return isActive;
}
