'use client';

import { ChatEffects } from './effects/ChatEffects.js';
import { createStickToBottom, type StickToBottomProps } from './markup/createStickToBottom.js';
import type { WithRef } from './types.js';

/** A scroller that starts at its end and follows growth, until the reader scrolls up. */
export const StickToBottom: WithRef<StickToBottomProps, HTMLDivElement> =
  /* @__PURE__ */ createStickToBottom(ChatEffects);
