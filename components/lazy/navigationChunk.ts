import { windowAddress } from '../../lib/history/address.js';
import { createChunk, type Chunk } from '../../lib/lazy/createChunk.js';
import { whenIdle } from '../../lib/lazy/whenIdle.js';

/** The code of links and providers. */
export const navigationChunk: Chunk<typeof import('./chunks/navigation.js')> =
  /* @__PURE__ */ createChunk(
    () => import('./chunks/navigation.js'),
    (load) => (windowAddress().hash ? load() : whenIdle(load)),
  );
