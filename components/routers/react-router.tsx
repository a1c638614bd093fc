'use client';

import type { ReactElement } from 'react';
import { providerSupply } from '../providerSupply.js';
import type { ScrollProviderProps } from './types.js';
import { useReactRouter } from './wiring/useReactRouter.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to React Router. Put it inside the router, above the routes. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useReactRouter(providerSupply, props);
}
