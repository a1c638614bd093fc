'use client';
import type { ReactElement } from 'react';
import type { ProviderCode } from '../../lib/navigation/providerCode.js';
import type { Supply } from '../../lib/react/supply.js';
import { useProvider, type ScrollProviderProps } from '../shells/useProvider.js';
import { loader } from './loader.js';

const supply: Supply<ProviderCode> = (run) => loader.supply((code) => run(code.providerCode));

/** Sets defaults for every scroll below it, and lands a page that is opened with a hash. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useProvider(supply, props);
}
