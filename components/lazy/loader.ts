import { createLoader, type Loader } from '../../lib/lazy/createLoader.js';

export const loader: Loader<typeof import('./code.js')> = /* @__PURE__ */ createLoader(
  () => import('./code.js'),
);
