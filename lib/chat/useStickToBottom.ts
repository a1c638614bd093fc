'use client';

import { useRef, useState } from 'react';
import type { ScrollOptions } from '../engine/options/types.js';
import type { ElementCallback } from '../react/types.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { optionsIn } from '../registry/registry.js';
import { useRegistry } from '../registry/useRegistry.js';
import { followEnd, type EndFollower } from './followEnd.js';

/** How `scrollToBottom` travels. Following itself never animates. */
export type StickToBottomOptions = Pick<
  ScrollOptions,
  'smooth' | 'duration' | 'pace' | 'minDuration' | 'maxDuration' | 'easing' | 'interrupt'
>;

/** What the children of a `StickToBottom` get. */
export interface StickToBottomState {
  /** True while it is following, or at its end. */
  isAtBottom: boolean;
  /** Goes to the end and follows again. Can be passed as an event handler. */
  scrollToBottom: (options?: StickToBottomOptions | { type: string }) => void;
}

/** What {@link useStickToBottom} gives. */
export interface UseStickToBottomResult extends StickToBottomState {
  /** For the scroller. */
  scrollRef: ElementCallback;
  /** For the one element inside it that holds the rows. */
  contentRef: ElementCallback;
}

/** Keeps a scroller at its end as it grows, until the reader scrolls up. */
export function useStickToBottom(options?: StickToBottomOptions): UseStickToBottomResult {
  const registry = useRegistry();
  const [scroller, scrollRef] = useState<Element | null>(null);
  const [content, contentRef] = useState<Element | null>(null);
  const [isAtBottom, setIsAtBottom] = useState(true);
  const follower = useRef<EndFollower | undefined>(undefined);

  useCommitEffect(() => {
    follower.current =
      scroller && content ? followEnd(scroller, content, setIsAtBottom) : undefined;
    return follower.current?.stop;
  }, [scroller, content]);

  const scrollToBottom = useStableCallback((call?: StickToBottomOptions | { type: string }) => {
    const given = call && 'type' in call ? undefined : call;
    follower.current?.scrollToEnd(optionsIn<ScrollOptions>(registry, given, options));
  });

  return { scrollRef, contentRef, isAtBottom, scrollToBottom };
}
