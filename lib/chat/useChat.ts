import { useRef } from 'react';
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

import type {
  StickToBottomOptions,
  StickToBottomState,
  UseStickToBottomOptions,
} from './useStickToBottom.js';

/** What has happened to a chat before this code came. */
export interface EarlyChat {
  /** Given once the reader or the app has moved it from where it opened. */
  mode?: 'following' | 'pinned' | 'reading';
  at?: number | undefined;
  turn?: unknown;
}

/** The elements of a chat, once they are known. */
export interface ChatHost {
  scroller: Element | Window | null | undefined;
  content: Element | null;
  onChange(isAtBottom: boolean): void;
  early?: EarlyChat | undefined;
}

export type ChatControls = Omit<StickToBottomState, 'isAtBottom'>;

const ID: Rule = [
  'an id, as a string or a number',
  (value) => typeof value === 'string' || Number.isFinite(value),
];

/** The address at which a chat was last closed with the hash's row in it. That link has been followed. */
let followedHref: string | undefined;

/** A list that the reader has scrolled already, as in a server's HTML, opens where it is. */
function createMemory(
  scroller: Element,
  rows: Element,
  props: ChatProps,
  wasHydrated: boolean,
  early: EarlyChat = {},
): ChatMemory {
  const found = isAtBottom(scroller) ? 'following' : 'reading';
  const mode = wasHydrated && hasLeftStart(scroller) ? found : early.mode;
  const { href, hash } = currentAddress();
  return {
    state: createChatState(
      props,
      early.at ?? positionOf(scroller).y,
      mode,
      mode || props.initial || href === followedHref ? undefined : hash,
    ),
    reading: keepReading(scroller, rows),
    older: { calls: 0, unearned: 0 },
  };
}

/** Runs a chat in `host`, by these options. */
export function useChat(
  options: UseStickToBottomOptions | undefined,
  { scroller: given, content, onChange, early }: ChatHost,
): ChatControls {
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
    onChange,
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
        memories.get(scroller) ??
        createMemory(scroller, rows, settings.current, wasHydrated, early);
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
  }, [given, content, page, settings, wasHydrated, early]);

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

  return { scrollToBottom, release };
}
