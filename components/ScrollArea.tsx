'use client';

import { forwardRef, useEffect, useRef, type HTMLAttributes } from 'react';
import { inDevelopment } from '../lib/dom/inDevelopment.js';
import { checkHeight } from '../lib/engine/explain/height.js';
import { useMergedRef } from '../lib/react/useMergedRef.js';
import { useArea } from '../lib/registry/useArea.js';
import { scrollerStyle } from './markup/scrollerStyle.js';
import type { WithRef } from './types.js';

/** The props of {@link ScrollArea}. They all go to the `div`. */
export interface ScrollAreaProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The name by which `scrollTo({ id })` and `container` reach it.
   * @default none
   */
  id?: string | undefined;
}

/** A scrolling `div` that a `ScrollTo` around it can move. */
export const ScrollArea: WithRef<ScrollAreaProps, HTMLDivElement> = /* @__PURE__ */ forwardRef(
  function ScrollArea(props, ref) {
    const element = useRef<HTMLDivElement>(null);
    const merged = useMergedRef(useMergedRef(ref, element), useArea(props.id, false));
    useEffect(
      () =>
        inDevelopment(
          () =>
            process.env.NODE_ENV !== 'production' &&
            !!element.current &&
            checkHeight(element.current, 1, true),
        ),
      [],
    );
    return <div {...props} ref={merged} style={scrollerStyle(props.style)} />;
  },
);
