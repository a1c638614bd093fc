import { createChunk, type Chunk } from '../../lib/lazy/createChunk.js';

/** The code of `ScrollTo` and `ScrollArea`. */
export const areasChunk: Chunk<typeof import('./chunks/areas.js')> = /* @__PURE__ */ createChunk(
  () => import('./chunks/areas.js'),
);
