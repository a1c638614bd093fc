'use client';
import { useEffect, type ReactElement } from 'react';
import { wasLoadedAgain } from '../../lib/history/load.js';
import { createChunk } from '../../lib/lazy/createChunk.js';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import { plainRestoring } from '../../lib/lazy/plainRestoring.js';
import { whenIdle } from '../../lib/lazy/whenIdle.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import type { RestoreEffectsProps, RestoreScrollProps } from '../effects/RestoreEffects.js';

function PlainRestoring({ early }: Required<RestoreEffectsProps>): null {
  const registry = useRegistry();
  useEffect(() => plainRestoring(registry, early), [registry, early]);
  return null;
}

const Effects = /* @__PURE__ */ lateEffects(
  /* @__PURE__ */ createChunk(
    () => import('./chunks/restoring.js'),
    (load) => (wasLoadedAgain() ? load() : whenIdle(load)),
  ),
  (code) => code.RestoreEffects,
  PlainRestoring,
);

/** After Back, Forward or a reload, returns to what was being read. Starts a new page at its top. */
export const RestoreScroll = (props: RestoreScrollProps): ReactElement => <Effects props={props} />;
