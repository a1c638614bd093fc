'use client';
import type { Cleanup } from '../../lib/dom/listen.js';
import { attempt } from '../../lib/dom/attempt.js';
import { wasLoadedAgain } from '../../lib/history/load.js';
import { createLoader } from '../../lib/lazy/createLoader.js';
import type { Restorer } from '../../lib/restoration/startRestoring.js';
import { useRestorer, type RestoreScrollProps } from '../effects/RestoreEffects.js';

const loader = /* @__PURE__ */ createLoader(() => import('./restoreCode.js'), wasLoadedAgain);

const start = (restorer: Restorer): Cleanup | void =>
  loader.supply((code) =>
    attempt(() => {
      code.checkRestoreProps(restorer.latest.current);
      return code.startRestoring({ ...restorer, fetched: { wasOvertaken: !!loader.wasOvertaken } });
    }),
  );

/** After Back, Forward or a reload, returns to what was being read. Starts a new page at its top. */
export function RestoreScroll(props: RestoreScrollProps): null {
  useRestorer(start, props);
  return null;
}
