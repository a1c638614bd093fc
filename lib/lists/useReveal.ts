'use client';

import { CALLBACK } from '../engine/options/validate.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { useValid } from '../react/useValid.js';
import { addRevealer } from './revealers.js';

/**
 * Lets the owner of content that is not rendered yet bring it in when a scroll asks for its id: a
 * row of a virtual list, a closed tab, a page of results. Return true if the id is yours.
 */
export function useReveal(
  reveal: (id: string, context: { signal: AbortSignal }) => boolean | Promise<boolean>,
): void {
  const valid = useValid({ reveal }, { reveal: CALLBACK });
  const stable = useStableCallback(valid.reveal ?? (() => false));
  // In the commit, so that a page opened with a hash, and any `useEffect`, finds it there.
  useCommitEffect(() => addRevealer(stable), [stable]);
}
