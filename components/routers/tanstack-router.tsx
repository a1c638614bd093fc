'use client';

import type { ReactElement } from 'react';
import { ProviderEffects } from '../effects/ProviderEffects.js';
import type { ScrollProviderProps } from './types.js';
import { useTanStackRouter } from './wiring/useTanStackRouter.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to TanStack Router. Put it in the root route, around the `Outlet`. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useTanStackRouter(ProviderEffects, props);
}
