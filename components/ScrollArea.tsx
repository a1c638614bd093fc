'use client';
import { AreaEffects } from './effects/AreaEffects.js';
import { createScrollArea, type ScrollAreaProps } from './markup/createScrollArea.js';
import type { WithRef } from './types.js';

/** A scrolling `div` that a `ScrollTo` around it can move. */
export const ScrollArea: WithRef<ScrollAreaProps, HTMLDivElement> =
  /* @__PURE__ */ createScrollArea(AreaEffects);
