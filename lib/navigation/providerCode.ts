import type { Cleanup } from '../dom/listen.js';
import { onHistoryChange } from '../history/changes.js';
import { followAnchors } from './followAnchors.js';
import { landCommit } from './landCommit.js';
import { noteFirstLoad } from './openPage.js';
import { settleLanding } from './pendingLanding.js';

export interface ProviderCode {
  noteFirstLoad: typeof noteFirstLoad;
  landCommit: typeof landCommit;
  settleLanding: typeof settleLanding;
  followAnchors: typeof followAnchors;
  watchHistory(): Cleanup;
}

/** All that a provider does besides rendering. */
export const providerCode: ProviderCode = {
  noteFirstLoad,
  landCommit,
  settleLanding,
  followAnchors,
  watchHistory: () => onHistoryChange(window, () => {}),
};
