import type { Cleanup } from '../dom/listen.js';
import { noteRouterAddress } from '../history/memory.js';
import { muteJumpTo } from '../history/muteJump.js';
import { writeHashQuietly } from '../history/writeHashQuietly.js';
import { followAnchors } from './followAnchors.js';
import { landCommit } from './landCommit.js';
import { returnToPlaces } from './leftPlaces.js';
import { noteFirstLoad } from './firstLoad.js';
import { settleLanding } from './pendingLanding.js';

export interface ProviderCode {
  noteRouterAddress: typeof noteRouterAddress;
  muteJumpTo: typeof muteJumpTo;
  writeHashQuietly: typeof writeHashQuietly;
  noteFirstLoad: typeof noteFirstLoad;
  landCommit: typeof landCommit;
  settleLanding: typeof settleLanding;
  followAnchors: typeof followAnchors;
  watchHistory(): Cleanup;
}

/** All that a provider does besides rendering. */
export const providerCode: ProviderCode = {
  noteRouterAddress,
  muteJumpTo,
  writeHashQuietly,
  noteFirstLoad,
  landCommit,
  settleLanding,
  followAnchors,
  watchHistory: returnToPlaces,
};
