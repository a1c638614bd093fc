'use client';

import { forwardRef, type HTMLAttributes } from 'react';
import type { ScrollOptions } from '../lib/engine/options/types.js';
import { useKeepInView } from '../lib/lists/useKeepInView.js';
import { useMergedRef } from '../lib/react/useMergedRef.js';
import { useChild } from '../lib/react/useChild.js';
import { useSlot } from '../lib/react/useSlot.js';
import { splitProps } from './markup/splitProps.js';
import type { AsChildProps, WithRef } from './types.js';

/**
 * The props of {@link KeepInView}. Any others go to the `div`. Here `block` and `container`
 * default to `'nearest'`, and `smooth` to false.
 */
export interface KeepInViewProps extends ScrollOptions, AsChildProps, HTMLAttributes<HTMLElement> {
  /** Reveals the element each time this turns true, mount included. */
  when: boolean;
}

/** Reveals itself in its scroller: the highlighted row of a list, the active entry of a menu. */
export const KeepInView: WithRef<KeepInViewProps, HTMLElement> = /* @__PURE__ */ forwardRef(
  function KeepInView(props, ref) {
    const [options, { when, asChild, ...rest }] = splitProps(props);
    const child = useChild(props, 'KeepInView');
    return useSlot('div', child, rest, useMergedRef(ref, useKeepInView(when, options)));
  },
);
