import { useEffect } from 'react';
import { inDevelopment } from '../../lib/dom/inDevelopment.js';
import { checkHeight } from '../../lib/engine/explain/height.js';
import type { ElementRef } from '../../lib/engine/options/types.js';

export interface AreaEffectsProps {
  element: ElementRef;
}

/** Warns of an area that cannot scroll. */
export function AreaEffects({ element }: AreaEffectsProps): null {
  useEffect(
    () =>
      inDevelopment(
        () =>
          process.env.NODE_ENV !== 'production' &&
          !!element.current &&
          checkHeight(element.current, 1, true),
      ),
    [element],
  );
  return null;
}
