'use client';
import { missesControl } from '../lib/navigation/missesControl.js';
import { scrollToSelector } from '../lib/navigation/scrollToSelector.js';
import { createScrollIntoView, type ScrollIntoViewProps } from './markup/createScrollIntoView.js';
import type { WithRef } from './types.js';

/** Scrolls to the element that `selector` matches when its children are clicked. */
export const ScrollIntoView: WithRef<ScrollIntoViewProps, HTMLElement> =
  /* @__PURE__ */ createScrollIntoView(scrollToSelector, missesControl);
