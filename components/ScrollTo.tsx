'use client';

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type {
  ElementRef,
  ScrollOptions,
  ScrollPosition,
  ScrollResult,
} from '../lib/engine/options/types.js';
import { CALLBACK, validate } from '../lib/engine/options/validate.js';
import { useStableCallback } from '../lib/react/useStableCallback.js';
import { useValid } from '../lib/react/useValid.js';
import { RegistryContext, type Area } from '../lib/registry/registry.js';
import { areaRef, optionsIn } from '../lib/registry/scopes.js';
import { useOwnScrolls } from '../lib/registry/useOwnScrolls.js';
import { useRegistry } from '../lib/registry/useRegistry.js';
import { relative, scrollToPosition } from '../lib/scroll/scrollToPosition.js';

/** The argument of `scrollTo`. Here `smooth` defaults to false. */
export interface ScrollToParams extends ScrollPosition, ScrollOptions {
  /**
   * The id of the area to move.
   * @default every area inside this `ScrollTo`, else the page
   */
  id?: string | undefined;
  /**
   * The scroller to move. Beats `id`.
   * @default none
   */
  ref?: Element | ElementRef | null | undefined;
}

/** What the render prop of a `ScrollTo`, or a component wrapped in `ScrollToHOC`, gets. */
export interface ScrollToRenderProps {
  scrollTo: (params?: ScrollToParams) => void;
  /** The same function as `scrollTo`. */
  scroll: (params?: ScrollToParams) => void;
  relative: typeof relative;
}

/** The props of {@link ScrollTo}. */
export interface ScrollToProps {
  /** Renders the controls, and the areas that they move. */
  children?: ((props: ScrollToRenderProps) => ReactNode) | undefined;
}

/** Makes `count` scrolls report as one, which starts with the first and ends with the last. */
function asOneCall(options: ScrollOptions, count: number): ScrollOptions {
  let started = 0;
  let outcome: ScrollResult = 'arrived';
  return {
    ...options,
    onStart: () => started++ || options.onStart?.(),
    onEnd(result) {
      if (result !== 'arrived') outcome = result;
      if (!--count) options.onEnd?.(outcome);
    },
  };
}

/** Hands its children a function that moves the page, or the `ScrollArea`s among them. */
export function ScrollTo(props: ScrollToProps): ReactElement {
  const { children } = useValid({ children: props.children || undefined }, { children: CALLBACK });
  const parent = useRegistry();
  const scrolls = useOwnScrolls();
  const [areas] = useState(() => new Set<Area>());
  const registry = useMemo(() => ({ ...parent, parent, areas }), [parent, areas]);

  const scrollTo = useStableCallback((params?: ScrollToParams) => {
    const { x, y, id, ref, ...call } = validate(params);
    const options = scrolls.adopt(optionsIn(registry, call, { smooth: false, offset: 0 }));
    const all = [...areas].filter((area) => !area.byIdOnly).map((area) => area.element);
    const named =
      ref ?? (id === undefined ? call.container && options.container : areaRef(registry, id));
    const containers = named ? [named] : all.length ? all : [window];
    const shared = asOneCall(options, containers.length);
    for (const container of containers) void scrollToPosition({ x, y }, { ...shared, container });
  });

  return (
    <RegistryContext.Provider value={registry}>
      {children?.({ scrollTo, scroll: scrollTo, relative })}
    </RegistryContext.Provider>
  );
}
