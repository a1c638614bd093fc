'use client';

import type { ReactElement } from 'react';
import { ProviderEffects } from '../effects/ProviderEffects.js';
import type { ScrollProviderProps } from './types.js';
import { useReactRouter } from './wiring/useReactRouter.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to React Router. Put it inside the router, above the routes. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useReactRouter(ProviderEffects, props);
}
