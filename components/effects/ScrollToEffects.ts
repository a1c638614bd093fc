import { useInsertionEffect } from 'react';
import { CALLBACK } from '../../lib/engine/options/validate.js';
import { useValid } from '../../lib/react/useValid.js';
import { useOwnScrolls, type OwnScrolls } from '../../lib/registry/useOwnScrolls.js';

export interface ScrollToEffectsProps {
  render: unknown;
  scrollsRef: { current: OwnScrolls | undefined };
}

/** Checks the children of a `ScrollTo`, and cancels its scrolls when it unmounts. */
export function ScrollToEffects({ render, scrollsRef }: ScrollToEffectsProps): null {
  useValid({ children: render || undefined }, { children: CALLBACK });
  const scrolls = useOwnScrolls();
  useInsertionEffect(() => void (scrollsRef.current = scrolls), [scrollsRef, scrolls]);
  return null;
}
