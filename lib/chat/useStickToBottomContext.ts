'use client';

import { useContext, type Context } from 'react';
import { sharedContext } from '../react/sharedContext.js';
import type { StickToBottomState } from './useStickToBottom.js';

export const ChatContext: Context<StickToBottomState | undefined> = /* @__PURE__ */ sharedContext<
  StickToBottomState | undefined
>('chat', undefined);

/** The state of the nearest `StickToBottom`, for a button or a row inside it. */
export function useStickToBottomContext(): StickToBottomState {
  const state = useContext(ChatContext);
  if (state) return state;
  throw new Error(
    'react-scroll-kit: useStickToBottomContext must be used inside a <StickToBottom>.',
  );
}
