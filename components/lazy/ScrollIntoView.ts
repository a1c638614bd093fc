'use client';
import { mergeOptions } from '../../lib/engine/options/mergeOptions.js';
import type { SelectorTrip } from '../../lib/navigation/scrollToSelector.js';
import { createScrollIntoView, type ScrollIntoViewProps } from '../markup/createScrollIntoView.js';
import type { WithRef } from '../types.js';
import { loader } from './loader.js';

function onTrigger(trip: SelectorTrip): void {
  if (loader.current) return loader.current.scrollToSelector(trip);
  const { block, inline, onEnd } = mergeOptions(trip.options, trip.registry.settings().defaults);
  loader.keep({
    run: (code) => code.scrollToSelector(trip),
    fallBack() {
      const target = document.querySelector(trip.selector);
      target?.scrollIntoView({ block, inline, ...trip.scrollOptions } as ScrollIntoViewOptions);
      return !!target;
    },
    onEnd,
  });
}

/** Scrolls to the element that `selector` matches when its children are clicked. */
export const ScrollIntoView: WithRef<ScrollIntoViewProps, HTMLElement> =
  /* @__PURE__ */ createScrollIntoView((run) => loader.supply(run), onTrigger);
