'use client';

import { forwardRef, useCallback, type HTMLAttributes, type ReactNode } from 'react';
import {
  useStickToBottom,
  type StickToBottomState,
  type UseStickToBottomOptions,
} from '../lib/chat/useStickToBottom.js';
import { useMergedRef } from '../lib/react/useMergedRef.js';
import { useArea } from '../lib/registry/useArea.js';
import { scrollerStyle } from './scrollerStyle.js';
import { splitProps } from './splitProps.js';
import type { WithRef } from './types.js';

/** The props of {@link StickToBottom}. Any others go to the scroller. */
export interface StickToBottomProps
  extends UseStickToBottomOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The rows, or a function that renders them. */
  children?: ReactNode | ((state: StickToBottomState) => ReactNode);
}

/** A scroller that starts at its end and follows growth, until the reader scrolls up. */
export const StickToBottom: WithRef<StickToBottomProps, HTMLDivElement> =
  /* @__PURE__ */ forwardRef(function StickToBottom(props, ref) {
    const [options, { children, turn, initial, page, follow, ...rest }] = splitProps(props);
    const { scrollRef, contentRef, ...state } = useStickToBottom({
      ...options,
      turn,
      initial,
      page,
      follow,
    });
    // The scroller is reported through the content's ref, which unlike the caller's never changes.
    const innerRef = useCallback(
      (content: HTMLDivElement | null) => {
        scrollRef(content?.parentElement ?? null);
        contentRef(content);
      },
      [scrollRef, contentRef],
    );
    const outerRef = useMergedRef(ref, useArea(rest.id, true));
    return (
      <div {...rest} ref={outerRef} style={page ? rest.style : scrollerStyle(rest.style)}>
        <div ref={innerRef} style={{ display: 'flow-root' }}>
          {typeof children === 'function' ? children(state) : children}
        </div>
      </div>
    );
  });
