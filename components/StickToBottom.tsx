'use client';

import {
  forwardRef,
  useCallback,
  useImperativeHandle,
  useMemo,
  useRef,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import { containMargins } from '../lib/chat/containMargins.js';
import {
  useStickToBottom,
  type StickToBottomState,
  type UseStickToBottomOptions,
} from '../lib/chat/useStickToBottom.js';
import { ChatContext } from '../lib/chat/useStickToBottomContext.js';
import type { Rule } from '../lib/engine/options/validate.js';
import { useCommitEffect } from '../lib/react/useCommitEffect.js';
import { useLatest } from '../lib/react/useLatest.js';
import { useMergedRef } from '../lib/react/useMergedRef.js';
import { useValid } from '../lib/react/useValid.js';
import { useArea } from '../lib/registry/useArea.js';
import { scrollerStyle } from './markup/scrollerStyle.js';
import { splitProps } from './markup/splitProps.js';
import type { WithRef } from './types.js';

/** The props of {@link StickToBottom}. Any others go to the scroller. */
export interface StickToBottomProps
  extends UseStickToBottomOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /**
   * Props for the inner element that holds the rows, such as a class or a `role`.
   * @default none
   */
  contentProps?: HTMLAttributes<HTMLDivElement> | undefined;
  /**
   * Gets what `useStickToBottomContext()` gives, for a composer outside the list. The object stays
   * the same, and a change of its `isAtBottom` renders nothing.
   * @default none
   */
  stateRef?: Ref<StickToBottomState> | undefined;
  /** The rows, or a function that renders them. */
  children?: ReactNode | ((state: StickToBottomState) => ReactNode);
}

const RULES: Record<string, Rule> = {
  contentProps: ['an object', (value) => typeof value === 'object'],
  stateRef: ['a ref', (value) => /object|function/.test(typeof value)],
};

/** A scroller that starts at its end and follows growth, until the reader scrolls up. */
export const StickToBottom: WithRef<StickToBottomProps, HTMLDivElement> =
  /* @__PURE__ */ forwardRef(function StickToBottom(props, ref) {
    const [
      options,
      {
        children,
        turn,
        followReply,
        initial,
        page,
        follow,
        loadOlder,
        contentProps: givenContentProps,
        stateRef: givenRef,
        ...rest
      },
    ] = splitProps(props);
    const { scrollRef, contentRef, isAtBottom, scrollToBottom, release } = useStickToBottom({
      ...options,
      turn,
      followReply,
      initial,
      page,
      follow,
      loadOlder,
    });
    const { contentProps, stateRef } = useValid(
      { contentProps: givenContentProps, stateRef: givenRef },
      RULES,
    );
    const state = useMemo(
      () => ({ isAtBottom, scrollToBottom, release }),
      [isAtBottom, scrollToBottom, release],
    );
    const latest = useLatest(isAtBottom);
    const handle = useMemo(
      () => ({
        get isAtBottom() {
          return latest.current;
        },
        scrollToBottom,
        release,
      }),
      [latest, scrollToBottom, release],
    );
    useImperativeHandle(stateRef, () => handle, [handle]);
    const content = useRef<HTMLDivElement | null>(null);
    // The scroller is reported through the content's ref, which unlike the caller's never changes.
    const innerRef = useCallback(
      (element: HTMLDivElement | null) => {
        content.current = element;
        scrollRef(element?.parentElement ?? null);
        contentRef(element);
      },
      [scrollRef, contentRef],
    );
    const outerRef = useMergedRef(ref, useArea(rest.id, true));
    // The rows' margins have to stay inside it. A class may set `display`, which a style would beat.
    const className = contentProps?.className;
    const contentStyle = className ? undefined : { display: 'flow-root' };
    useCommitEffect(
      () => (className && content.current ? containMargins(content.current) : undefined),
      [className],
    );
    return (
      <div {...rest} ref={outerRef} style={page ? rest.style : scrollerStyle(rest.style)}>
        <div {...contentProps} ref={innerRef} style={{ ...contentStyle, ...contentProps?.style }}>
          <ChatContext.Provider value={state}>
            {typeof children === 'function' ? children(state) : children}
          </ChatContext.Provider>
        </div>
      </div>
    );
  });
