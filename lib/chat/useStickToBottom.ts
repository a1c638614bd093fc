'use client';

import { useRef, useState } from 'react';
import { inDevelopment } from '../dom/inDevelopment.js';
import { keptOn } from '../dom/keptOn.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { contains, isPage } from '../dom/tree.js';
import { logMove } from '../engine/explain/explain.js';
import { checkHeight } from '../engine/explain/height.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { CALLBACK, FLAG, oneOf, OPTION_RULES, type Rule } from '../engine/options/validate.js';
import { findContainer, findFragment } from '../engine/target/resolve.js';
import { scrollerFor } from '../geometry/chain.js';
import { withPageAround } from '../geometry/page.js';
import { hasLeftStart, isAtBottom, positionOf } from '../geometry/view.js';
import { currentAddress } from '../history/address.js';
import type { ElementCallback } from '../react/types.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useLatest } from '../react/useLatest.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { useValid } from '../react/useValid.js';
import { useWasHydrated } from '../react/useWasHydrated.js';
import type { Move } from '../reader/records.js';
import { optionsIn } from '../registry/scopes.js';
import { useRegistry } from '../registry/useRegistry.js';
import { createChatState, type ChatProps } from './chatState.js';
import { keepReading } from './keepReading.js';
import { runChat, type Chat, type ChatMemory } from './runChat.js';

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

const ID: Rule = [
  'an id, as a string or a number',
  (value) => typeof value === 'string' || Number.isFinite(value),
];

/** The address at which a chat was last closed with the hash's row in it. That link has been followed. */
let followedHref: string | undefined;

/** A server's HTML that the reader has scrolled already opens where it is. */
function createMemory(
  scroller: Element,
  rows: Element,
  props: ChatProps,
  wasHydrated: boolean,
): ChatMemory {
  const mode = isAtBottom(scroller) ? 'following' : 'reading';
  const { href, hash } = currentAddress();
  const isBeingRead = wasHydrated && hasLeftStart(scroller);
  return {
    state: createChatState(
      props,
      positionOf(scroller).y,
      isBeingRead ? mode : undefined,
      isBeingRead || props.initial || href === followedHref ? undefined : hash,
    ),
    reading: keepReading(scroller, rows),
    older: { calls: 0, unearned: 0 },
  };
}

/** Keeps a scroller at its end as it grows, until the reader scrolls up. */
export function useStickToBottom(options?: UseStickToBottomOptions): UseStickToBottomResult {
  const { turn, followReply, initial, page, follow, loadOlder, ...animation } = useValid(options, {
    ...OPTION_RULES,
    turn: ID,
    followReply: FLAG,
    initial: ID,
    page: FLAG,
    follow: oneOf('instant', 'smooth'),
    loadOlder: CALLBACK,
  });
  const registry = useRegistry();
  const [given, scrollRef] = useState<Element | Window | null>(null);
  const [content, contentRef] = useState<Element | null>(null);
  const [isAtEnd, setIsAtEnd] = useState(true);
  const wasHydrated = useWasHydrated();
  const chat = useRef<Chat | undefined>(undefined);
  /** A call from an effect at mount, which comes one render before the elements are known. */
  const earlyCall = useRef<((chat: Chat) => void) | undefined>(undefined);

  const animationFor = (call?: StickToBottomOptions): ScrollOptions =>
    optionsIn<ScrollOptions>(registry, call, animation);
  const settings = useLatest({
    turn: turn?.toString(),
    initial: initial?.toString(),
    followReply: !!followReply,
    isSmooth: follow === 'smooth',
    animation: animationFor,
    loadOlder: loadOlder || undefined,
    onChange: setIsAtEnd,
    onMove: (move: Move) =>
      inDevelopment(
        () => process.env.NODE_ENV !== 'production' && animationFor().debug && logMove(move),
      ),
  });

  useCommitEffect(() => {
    function start(scroller: Element): Cleanup {
      // A virtual list may give its scroller and keep its content to itself.
      const rows = content ?? (isPage(scroller) ? scroller.ownerDocument.body : scroller);
      const memories = keptOn(rows, settings, () => new Map<Element, ChatMemory>());
      const memory =
        memories.get(scroller) ?? createMemory(scroller, rows, settings.current, wasHydrated);
      memories.set(scroller, memory);
      const current = (chat.current = runChat(scroller, rows, memory, () => settings.current));
      current.check();
      earlyCall.current?.(current);
      return combine(
        current.stop,
        inDevelopment(() => process.env.NODE_ENV !== 'production' && checkHeight(scroller, 1 / 4)),
        () => {
          const { href, hash } = currentAddress();
          if (contains(rows, findFragment(hash, rows))) followedHref = href;
          chat.current = undefined;
        },
      );
    }
    if (page) return content ? withPageAround(content, start) : undefined;
    const found = given && findContainer(given);
    return found ? start(scrollerFor(found)) : undefined;
  }, [given, content, page, settings, wasHydrated]);

  useCommitEffect(() => chat.current?.check(), [turn, followReply, initial, !loadOlder]);

  function withChat(call: (chat: Chat) => void): void {
    if (chat.current) return call(chat.current);
    earlyCall.current = call;
    void Promise.resolve().then(() => (earlyCall.current = undefined));
  }
  const scrollToBottom = useStableCallback((call?: StickToBottomOptions | { type: string }) =>
    withChat((current) =>
      current.scrollToEnd(animationFor(call && 'type' in call ? undefined : call)),
    ),
  );
  const release = useStableCallback(() => withChat((current) => current.release()));

  return { scrollRef, contentRef, isAtBottom: isAtEnd, scrollToBottom, release };
}
