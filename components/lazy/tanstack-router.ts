'use client';

import type { ReactElement } from 'react';
import type { ScrollProviderProps } from '../routers/types.js';
import { useTanStackRouter } from '../routers/wiring/useTanStackRouter.js';
import { ProviderEffects } from './providerEffects.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to TanStack Router. Put it in the root route, around the `Outlet`. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useTanStackRouter(ProviderEffects, props);
}
