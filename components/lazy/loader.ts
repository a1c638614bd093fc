import { windowAddress } from '../../lib/history/windowAddress.js';
import { createLoader, type Loader } from '../../lib/lazy/createLoader.js';
import type { ProviderCode } from '../../lib/navigation/providerCode.js';
import type { Supply } from '../../lib/react/supply.js';

export const loader: Loader<typeof import('./code.js')> = /* @__PURE__ */ createLoader(
  () => import('./code.js'),
  () => windowAddress().hash,
);

export const providerSupply: Supply<ProviderCode> = (run) =>
  loader.supply((code) => run(code.providerCode));
