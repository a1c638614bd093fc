'use client';
import { useInsertionEffect, useState } from 'react';
import { createChunk } from '../../lib/lazy/createChunk.js';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import { plainChat } from '../../lib/lazy/plainChat.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { useWasHydrated } from '../../lib/react/useWasHydrated.js';
import type { ChatEffectsProps } from '../effects/ChatEffects.js';
import { createStickToBottom, type StickToBottomProps } from '../markup/createStickToBottom.js';
import type { WithRef } from '../types.js';

const chunk = /* @__PURE__ */ createChunk(() => import('./chunks/chat.js'));

function PlainChat({
  props,
  content,
  onChange,
  controlsRef,
  early,
}: Required<ChatEffectsProps>): null {
  const wasHydrated = useWasHydrated();
  const [lastCall, setLastCall] = useState({});
  useInsertionEffect(() => {
    const switchTo = (mode: 'following' | 'reading') => () => {
      early.mode = mode;
      setLastCall({});
      chunk.load();
    };
    controlsRef.current = { scrollToBottom: switchTo('following'), release: switchTo('reading') };
  });
  useCommitEffect(
    () => (content ? plainChat(content, props, early, wasHydrated, onChange) : undefined),
    [content, lastCall, props.page, props.turn, props.initial],
  );
  return null;
}

/** A scroller that starts at its end and follows growth, until the reader scrolls up. */
export const StickToBottom: WithRef<StickToBottomProps, HTMLDivElement> =
  /* @__PURE__ */ createStickToBottom(
    /* @__PURE__ */ lateEffects(chunk, (code) => code.ChatEffects, PlainChat),
  );
