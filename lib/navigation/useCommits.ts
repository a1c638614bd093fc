import { useEffect, useRef } from 'react';
import type { ScrollRouter } from '../history/router.js';
import type { Supply } from '../react/supply.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useLatest } from '../react/useLatest.js';
import type { Registry } from '../registry/registry.js';
import { useOwnScrolls } from '../registry/useOwnScrolls.js';
import type { ProviderCode } from './providerCode.js';

/**
 * Lands each page that a router commits, which is whenever `route` or `key` changes. With
 * `isActive` false it does nothing.
 */
export function useCommits(
  supply: Supply<ProviderCode>,
  registry: Registry,
  { route, key, redirected }: Partial<Pick<ScrollRouter, 'route' | 'key' | 'redirected'>>,
  isActive = true,
): void {
  const scrolls = useOwnScrolls();
  const pages = useRef(0);
  const latest = useLatest({ registry, redirected, scrolls, takeFirst: () => !pages.current++ });

  useCommitEffect(() => {
    if (isActive) return supply((code) => code.landCommit(latest.current));
  }, [supply, isActive, route, key, latest]);

  useEffect(() => supply((code) => code.settleLanding()), [supply, route, key]);
}
