import type { PageView } from '../engine/run/phase.js';
import { currentAddress } from './address.js';
import { currentView, onHistoryChange } from './changes.js';

/** Watches the page view of this moment. Its signal aborts on Back, Forward or another page. */
export const watchPageView = (): Required<PageView> => ({
  stop: onHistoryChange(() => {}),
  signal: currentView(),
  check: currentView,
  hash: () => currentAddress().hash,
});
