'use client';
import type { ReactElement } from 'react';
import { useProvider, type ScrollProviderProps } from '../markup/useProvider.js';
import { ProviderEffects } from './providerEffects.js';

/** Sets defaults for every scroll below it, and lands a page that is opened with a hash. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useProvider(ProviderEffects, props);
}
