'use client';

import type { ReactElement } from 'react';
import type { ScrollProviderProps } from '../routers/types.js';
import { useReactRouter } from '../routers/wiring/useReactRouter.js';
import { ProviderEffects } from './providerEffects.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to React Router. Put it inside the router, above the routes. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useReactRouter(ProviderEffects, props);
}
