import { forwardRef, useRef, type FunctionComponent, type HTMLAttributes } from 'react';
import { inDevelopment } from '../../lib/dom/inDevelopment.js';
import { useMergedRef } from '../../lib/react/useMergedRef.js';
import { useArea } from '../../lib/registry/useArea.js';
import type { AreaEffectsProps } from '../effects/AreaEffects.js';
import type { WithRef } from '../types.js';
import { scrollerStyle } from './scrollerStyle.js';

/** The props of {@link ScrollArea}. They all go to the `div`. */
export interface ScrollAreaProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The name by which `scrollTo({ id })` and `container` reach it.
   * @default none
   */
  id?: string | undefined;
}

/** The markup of `ScrollArea`. Its one effect is a warning, so in production it fetches nothing. */
export const createScrollArea = (
  Effects: FunctionComponent<AreaEffectsProps>,
): WithRef<ScrollAreaProps, HTMLDivElement> =>
  forwardRef(function ScrollArea(props, ref) {
    const element = useRef<HTMLDivElement>(null);
    const merged = useMergedRef(useMergedRef(ref, element), useArea(props.id, false));
    return (
      <>
        <div {...props} ref={merged} style={scrollerStyle(props.style)} />
        {inDevelopment(
          () => process.env.NODE_ENV !== 'production' && <Effects element={element} />,
        )}
      </>
    );
  });
