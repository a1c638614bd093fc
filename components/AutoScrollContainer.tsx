'use client';

import { FormEffects } from './effects/FormEffects.js';
import {
  createAutoScrollContainer,
  type AutoScrollContainerProps,
} from './markup/createAutoScrollContainer.js';
import type { WithRef } from './types.js';

/** A scroller for a form: room around the content, and the focused field always in view. */
export const AutoScrollContainer: WithRef<AutoScrollContainerProps, HTMLDivElement> =
  /* @__PURE__ */ createAutoScrollContainer(FormEffects);
