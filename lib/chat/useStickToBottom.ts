'use client';

import { useState } from 'react';
import type { ScrollOptions } from '../engine/options/types.js';
import type { ElementCallback } from '../react/types.js';
import { useChat } from './useChat.js';

/** How `scrollToBottom`, and the move to a new `turn`, travel. */
export type StickToBottomOptions = Pick<
  ScrollOptions,
  'smooth' | 'duration' | 'pace' | 'minDuration' | 'maxDuration' | 'easing' | 'interrupt'
>;

/** The options of {@link useStickToBottom}. */
export interface UseStickToBottomOptions extends StickToBottomOptions {
  /**
   * The id of the message that opens the present exchange. When it changes, that message moves to
   * the top, and stays there while the reply grows below it.
   * @default none
   */
  turn?: string | null | undefined;
  /**
   * With `turn`: once the reply has filled the view, follow its end.
   * @default false: the question stays at the top
   */
  followReply?: boolean | undefined;
  /**
   * The id to open at, or `top`. It does not follow until the reader reaches the end.
   * @default the end
   */
  initial?: string | null | undefined;
  /**
   * The page is the scroller: the nearest pane around the list that scrolls, or else the document.
   * @default false
   */
  page?: boolean | undefined;
  /**
   * `'smooth'` glides after growth, except under reduced motion.
   * @default 'instant'
   */
  follow?: 'instant' | 'smooth' | undefined;
  /**
   * Called when the reader is within one view's height of the top, or the rows do not fill the view.
   * Never while its promise is pending. Leave it out, or give false, when there is no more.
   * @default none
   */
  loadOlder?: (() => void | Promise<unknown>) | false | null | undefined;
}

/** What the children of a `StickToBottom` get. */
export interface StickToBottomState {
  /** True while it is following, or at its end. */
  isAtBottom: boolean;
  /** Goes to the end and follows again. Can be passed as an event handler. */
  scrollToBottom: (options?: StickToBottomOptions | { type: string }) => void;
  /** Stops following, as if the reader had scrolled up. */
  release: () => void;
}

/** What {@link useStickToBottom} gives. */
export interface UseStickToBottomResult extends StickToBottomState {
  /** For the scroller. Not needed with `page`. */
  scrollRef: (scroller: Element | Window | null) => void;
  /** For the one element inside it that holds the rows. */
  contentRef: ElementCallback;
}

/** Keeps a scroller at its end as it grows, until the reader scrolls up. */
export function useStickToBottom(options?: UseStickToBottomOptions): UseStickToBottomResult {
  const [scroller, scrollRef] = useState<Element | Window | null>(null);
  const [content, contentRef] = useState<Element | null>(null);
  const [isAtBottom, onChange] = useState(true);
  return {
    scrollRef,
    contentRef,
    isAtBottom,
    ...useChat(options, { scroller, content, onChange }),
  };
}
