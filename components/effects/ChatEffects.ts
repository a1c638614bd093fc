import { useInsertionEffect } from 'react';
import { containMargins } from '../../lib/chat/containMargins.js';
import { useChat, type ChatControls, type EarlyChat } from '../../lib/chat/useChat.js';
import type { Rule } from '../../lib/dom/report.js';
import type { ScrollOptions } from '../../lib/engine/options/types.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { useValid } from '../../lib/react/useValid.js';
import type { StickToBottomProps } from '../markup/createStickToBottom.js';

export interface ChatEffectsProps {
  props: StickToBottomProps;
  animation: ScrollOptions;
  content: HTMLElement | null;
  onChange(isAtBottom: boolean): void;
  /** To be filled in before the rows' effects run. */
  controlsRef: { current: ChatControls | undefined };
  early?: EarlyChat;
}

const RULES: Record<string, Rule> = {
  contentProps: ['an object', (value) => typeof value === 'object'],
  stateRef: ['a ref', (value) => /object|function/.test(typeof value)],
};

/** All that a `StickToBottom` does besides rendering. */
export function ChatEffects({
  props,
  animation,
  content,
  onChange,
  controlsRef,
  early,
}: ChatEffectsProps): null {
  const { turn, followReply, initial, page, follow, loadOlder, contentProps, stateRef } = props;
  useValid({ contentProps, stateRef }, RULES);
  const className = contentProps?.className;
  useCommitEffect(
    () => (className && content ? containMargins(content) : undefined),
    [className, content],
  );
  const controls = useChat(
    { ...animation, turn, followReply, initial, page, follow, loadOlder },
    { scroller: content?.parentElement, content, onChange, early },
  );
  useInsertionEffect(() => void (controlsRef.current = controls));
  return null;
}
