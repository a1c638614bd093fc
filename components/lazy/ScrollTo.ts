'use client';
import type { ReactElement } from 'react';
import type { ScrollCoordinate } from '../../lib/engine/options/types.js';
import { keepCall } from '../../lib/lazy/keepCall.js';
import { lateEffects } from '../../lib/lazy/lateEffects.js';
import { plainRelative, plainScroll } from '../../lib/lazy/plainScroll.js';
import type { scrollAreas } from '../../lib/navigation/scrollAreas.js';
import { onSwipe } from '../../lib/reader/onIntent.js';
import { useScrollToScope, type ScrollToProps } from '../markup/useScrollToScope.js';
import { areasChunk as chunk } from './areasChunk.js';

const Effects = /* @__PURE__ */ lateEffects(chunk, (code) => code.ScrollToEffects);

const onCall: typeof scrollAreas = (registry, params, scrolls) => {
  if (chunk.code) return chunk.code.scrollAreas(registry, params, scrolls);
  const hadAreas = registry.areas.size > 0;
  // With its areas gone, the same call would move the page.
  const isStale = (): unknown => (hadAreas && !registry.areas.size) || params?.signal?.aborted;
  keepCall(chunk, {
    run: (code) => code.scrollAreas(registry, params),
    fallBack: () => plainScroll(registry, params),
    onEnd: params?.onEnd ?? registry.settings().defaults.onEnd,
    onInput: onSwipe,
    isStale,
  });
};

/** A step that is made after the code has come goes on from the end of the step before it. */
function relative(distance: number): ScrollCoordinate {
  const step: ScrollCoordinate = (...axis) => {
    const to = (chunk.code?.relative ?? plainRelative)(distance);
    return typeof to === 'function' ? to(...axis) : to;
  };
  return chunk.code?.relative(distance) ?? Object.assign(step, { isRelative: true });
}

/** Hands its children a function that moves the page, or the `ScrollArea`s among them. */
export function ScrollTo(props: ScrollToProps): ReactElement {
  return useScrollToScope(Effects, onCall, relative, props);
}
