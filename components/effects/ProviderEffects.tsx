import { useEffect, useInsertionEffect, useState, type ReactNode } from 'react';
import { FLAG, NUMBER } from '../../lib/engine/options/validate.js';
import { noteRouterAddress } from '../../lib/history/memory.js';
import { muteJumpTo } from '../../lib/history/muteJump.js';
import type { WiredRouter } from '../../lib/history/router.js';
import { writeHashQuietly } from '../../lib/history/writeHashQuietly.js';
import { noteFirstLoad } from '../../lib/navigation/firstLoad.js';
import { followAnchors } from '../../lib/navigation/followAnchors.js';
import { returnToPlaces } from '../../lib/navigation/leftPlaces.js';
import { useValid } from '../../lib/react/useValid.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import type { ScrollProviderProps } from '../markup/useProvider.js';
import { PageEffects } from './PageEffects.js';

export interface ProviderEffectsProps {
  props: ScrollProviderProps;
}

const RULES = { anchors: FLAG, spyOffset: NUMBER };

/** All that a provider does besides rendering. */
export function ProviderEffects({ props }: ProviderEffectsProps): ReactNode {
  const { router, anchors } = useValid(props, RULES);
  const registry = useRegistry();
  const hasRouter = !!router;
  const landsPages = hasRouter || !registry.parent?.hasProvider;
  const { href, toolsRef } = (router ?? {}) as Partial<WiredRouter>;
  const [lastCommit] = useState({});

  useInsertionEffect(() => {
    if (toolsRef) toolsRef.current = { muteJumpTo, writeHashQuietly };
    if (hasRouter) return noteRouterAddress(href, lastCommit);
  }, [hasRouter, href, toolsRef, lastCommit]);
  useInsertionEffect(noteFirstLoad, []);
  useEffect(() => (landsPages ? returnToPlaces() : undefined), [landsPages]);
  useEffect(() => (anchors ? followAnchors(registry) : undefined), [anchors, registry]);
  return landsPages && <PageEffects page={router ?? {}} />;
}
