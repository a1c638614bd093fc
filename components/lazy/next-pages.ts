'use client';

import type { ReactElement } from 'react';
import type { ScrollProviderProps } from '../routers/types.js';
import { useNextPages } from '../routers/wiring/useNextPages.js';
import { ProviderEffects } from './providerEffects.js';

export type { ScrollProviderProps };

/** `ScrollProvider`, wired to Next's Pages Router. Put it in `_app`. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useNextPages(ProviderEffects, props);
}
