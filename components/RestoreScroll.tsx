'use client';

import { RestoreEffects, type RestoreScrollProps } from './effects/RestoreEffects.js';

export type { RestoreScrollProps };

/** After Back, Forward or a reload, returns to what was being read. Starts a new page at its top. */
export function RestoreScroll(props: RestoreScrollProps): null {
  return RestoreEffects({ props });
}
