'use client';

import type { ReactElement } from 'react';
import { scrollAreas } from '../lib/navigation/scrollAreas.js';
import { relative } from '../lib/scroll/scrollToPosition.js';
import { ScrollToEffects } from './effects/ScrollToEffects.js';
import { useScrollToScope, type ScrollToProps } from './markup/useScrollToScope.js';

/** Hands its children a function that moves the page, or the `ScrollArea`s among them. */
export function ScrollTo(props: ScrollToProps): ReactElement {
  return useScrollToScope(ScrollToEffects, scrollAreas, relative, props);
}
