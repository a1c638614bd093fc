'use client';

import type { ReactElement } from 'react';
import { PageEffects } from '../effects/PageEffects.js';
import { ProviderEffects } from '../effects/ProviderEffects.js';
import type { ScrollProviderProps } from './types.js';
import { useNextApp } from './wiring/useNextApp.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to Next's App Router. Put it in the root layout. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useNextApp(ProviderEffects, PageEffects, props);
}
