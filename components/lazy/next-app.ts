'use client';

import type { ReactElement } from 'react';
import type { ScrollProviderProps } from '../routers/types.js';
import { useNextApp } from '../routers/wiring/useNextApp.js';
import { PageEffects, ProviderEffects } from './providerEffects.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to Next's App Router. Put it in the root layout. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useNextApp(ProviderEffects, PageEffects, props);
}
