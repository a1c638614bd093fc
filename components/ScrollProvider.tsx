'use client';
import type { ReactElement } from 'react';
import { providerCode } from '../lib/navigation/providerCode.js';
import { atHand } from '../lib/react/supply.js';
import { useProvider, type ScrollProviderProps } from './shells/useProvider.js';

const SUPPLY = /* @__PURE__ */ atHand(providerCode);

/** Sets defaults for every scroll below it, and lands a page that is opened with a hash. */
export function ScrollProvider(props: ScrollProviderProps): ReactElement {
  return useProvider(SUPPLY, props);
}
