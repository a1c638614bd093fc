'use client';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import { createScrollArea, type ScrollAreaProps } from '../markup/createScrollArea.js';
import type { WithRef } from '../types.js';
import { areasChunk } from './areasChunk.js';

/** A scrolling `div` that a `ScrollTo` around it can move. */
export const ScrollArea: WithRef<ScrollAreaProps, HTMLDivElement> =
  /* @__PURE__ */ createScrollArea(
    /* @__PURE__ */ lateEffects(areasChunk, (code) => code.AreaEffects),
  );
