'use client';

import type { ReactElement } from 'react';
import { ProviderEffects } from '../effects/ProviderEffects.js';
import type { ScrollProviderProps } from './types.js';
import { useNextPages } from './wiring/useNextPages.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to Next's Pages Router. Put it in `_app`. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useNextPages(ProviderEffects, props);
}
