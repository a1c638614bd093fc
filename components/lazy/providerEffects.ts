import { useEffect, type FunctionComponent } from 'react';
import { markHandled } from '../../lib/history/address.js';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import { onTakeover } from '../../lib/reader/onIntent.js';
import type { PageEffectsProps } from '../effects/PageEffects.js';
import type { ProviderEffectsProps } from '../effects/ProviderEffects.js';
import { navigationChunk } from './navigationChunk.js';

/** A reader who has scrolled is not taken to the hash when the code comes. */
function PlainProvider(): null {
  useEffect(() => onTakeover(markHandled), []);
  return null;
}

export const ProviderEffects: FunctionComponent<ProviderEffectsProps> = /* @__PURE__ */ lateEffects(
  navigationChunk,
  (code) => code.ProviderEffects,
  PlainProvider,
);

export const PageEffects: FunctionComponent<PageEffectsProps> = /* @__PURE__ */ lateEffects(
  navigationChunk,
  (code) => code.PageEffects,
);
