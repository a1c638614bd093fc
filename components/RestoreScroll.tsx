'use client';

import { checkRestoreProps } from '../lib/restoration/checkRestoreProps.js';
import { startRestoring } from '../lib/restoration/startRestoring.js';
import { useRestorer, type RestoreScrollProps } from './shells/useRestorer.js';

export type { RestoreScrollProps };

/** After Back, Forward or a reload, returns to what was being read. Starts a new page at its top. */
export function RestoreScroll(props: RestoreScrollProps): null {
  checkRestoreProps(props);
  useRestorer(startRestoring, props);
  return null;
}
