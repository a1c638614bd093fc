import { providerCode, type ProviderCode } from '../lib/navigation/providerCode.js';
import { atHand, type Supply } from '../lib/react/supply.js';

export const providerSupply: Supply<ProviderCode> = /* @__PURE__ */ atHand(providerCode);
