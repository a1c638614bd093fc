import { useEffect, useRef } from 'react';
import type { ScrollRouter } from '../../lib/history/router.js';
import { landCommit } from '../../lib/navigation/landCommit.js';
import { settleLanding } from '../../lib/navigation/pendingLanding.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { useLatest } from '../../lib/react/useLatest.js';
import { useOwnScrolls } from '../../lib/registry/useOwnScrolls.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';

export interface PageEffectsProps {
  page: Partial<Pick<ScrollRouter, 'route' | 'key' | 'redirected'>>;
}

/** Lands each page that a router commits, which is whenever `route` or `key` changes. */
export function PageEffects({ page: { route, key, redirected } }: PageEffectsProps): null {
  const registry = useRegistry();
  const scrolls = useOwnScrolls();
  const pages = useRef(0);
  const latest = useLatest({ registry, redirected, scrolls, takeFirst: () => !pages.current++ });
  useCommitEffect(() => landCommit(latest.current), [route, key, latest]);
  useEffect(settleLanding, [route, key]);
  return null;
}
