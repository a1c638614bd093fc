'use client';

import type { ReactElement } from 'react';
import { providerSupply } from '../providerSupply.js';
import type { ScrollProviderProps } from './types.js';
import { useTanStackRouter } from './wiring/useTanStackRouter.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to TanStack Router. Put it in the root route, around the `Outlet`. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useTanStackRouter(providerSupply, props);
}
