'use client';
import { createChunk } from '../../lib/lazy/createChunk.js';
import { dropKeptClick, keepClick } from '../../lib/lazy/keepClick.js';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import { whenIdle } from '../../lib/lazy/whenIdle.js';
import { DISABLED } from '../../lib/navigation/controls.js';
import type { missesControl } from '../../lib/navigation/missesControl.js';
import type { SelectorRequest } from '../../lib/navigation/scrollToSelector.js';
import { createScrollIntoView, type ScrollIntoViewProps } from '../markup/createScrollIntoView.js';
import type { WithRef } from '../types.js';

const chunk = /* @__PURE__ */ createChunk(() => import('./chunks/button.js'), whenIdle);

function onTrigger(request: SelectorRequest): void {
  dropKeptClick();
  if (chunk.code) return chunk.code.scrollToSelector(request);
  const { options, scrollOptions } = request;
  const { defaults } = request.registry.settings();
  keepClick(chunk, {
    run: (code, overrides) =>
      code.scrollToSelector({ ...request, options: { ...options, ...overrides } }),
    fallBack() {
      const target = document.querySelector(request.selector);
      const block = options.block ?? (request.alignToTop ? 'start' : defaults.block);
      const inline = options.inline ?? defaults.inline;
      target?.scrollIntoView({
        block,
        inline,
        ...scrollOptions,
        behavior: 'instant',
      } as ScrollIntoViewOptions);
      return target;
    },
    onEnd: options.onEnd ?? defaults.onEnd,
  });
}

const misses: typeof missesControl = (event, ...rest) =>
  chunk.code?.missesControl(event, ...rest) ?? !!(event.target as Element).closest(DISABLED);

/** Scrolls to the element that `selector` matches when its children are clicked. */
export const ScrollIntoView: WithRef<ScrollIntoViewProps, HTMLElement> =
  /* @__PURE__ */ createScrollIntoView(
    onTrigger,
    misses,
    /* @__PURE__ */ lateEffects(chunk, () => undefined),
  );
