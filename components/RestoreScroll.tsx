'use client';

import { useValid } from '../lib/react/useValid.js';
import { RESTORE_RULES } from '../lib/restoration/restoreRules.js';
import { startRestoring } from '../lib/restoration/startRestoring.js';
import { useRestorer, type RestoreScrollProps } from './effects/RestoreEffects.js';

export type { RestoreScrollProps };

/** After Back, Forward or a reload, returns to what was being read. Starts a new page at its top. */
export function RestoreScroll(props: RestoreScrollProps): null {
  useRestorer(startRestoring, useValid(props, RESTORE_RULES));
  return null;
}
