'use client';

import { useState, type ReactNode } from 'react';
import { isShallowEqual } from '../lib/dom/isShallowEqual.js';
import { keptOn } from '../lib/dom/keptOn.js';
import { attempt } from '../lib/dom/attempt.js';
import type { EasingFunction, EasingName } from '../lib/engine/options/easings.js';
import type { ScrollOptions } from '../lib/engine/options/types.js';
import { CALLBACK, EASING, NUMBER, validate } from '../lib/engine/options/validate.js';
import { findContainer } from '../lib/engine/target/resolve.js';
import { isRendered } from '../lib/geometry/box.js';
import { scrollerFor } from '../lib/geometry/chain.js';
import { hasLeftStart } from '../lib/geometry/view.js';
import { useCommitEffect } from '../lib/react/useCommitEffect.js';
import { useLatest } from '../lib/react/useLatest.js';
import { useValid } from '../lib/react/useValid.js';
import { useWasHydrated } from '../lib/react/useWasHydrated.js';
import { optionsIn } from '../lib/registry/scopes.js';
import { useOwnScrolls } from '../lib/registry/useOwnScrolls.js';
import { useRegistry } from '../lib/registry/useRegistry.js';
import { scrollToPosition } from '../lib/scroll/scrollToPosition.js';
import {
  EMPTY_STATE,
  watchScrollState,
  type ScrollMetrics,
  type ScrollState,
} from '../lib/state/scrollState.js';

/** Any such object, even an empty one, makes a `Scrollable` animate. */
export interface ScrollableAnimation {
  /**
   * Length of the animation in ms.
   * @default 240
   */
  duration?: number | undefined;
  /**
   * A function from 0..1 to 0..1, or the name of one.
   * @default 'linear'
   */
  timing?: EasingName | EasingFunction | undefined;
}

type Coordinate = number | null | undefined;

/** What the children of a `Scrollable` get. */
export interface ScrollableRenderProps extends ScrollMetrics {
  /** For the scroller. */
  scrollRef: (scroller: Element | Window | null) => void;
  /** An axis given as null stays. */
  scrollTo: (x: Coordinate, y: Coordinate, animation?: ScrollableAnimation | null) => void;
  scrollToX: (x: number, animation?: ScrollableAnimation | null) => void;
  scrollToY: (y: number, animation?: ScrollableAnimation | null) => void;
}

/** The props of {@link Scrollable}. */
export interface ScrollableProps {
  /**
   * The horizontal position to start at, in px.
   * @default none
   */
  initialX?: number | undefined;
  /**
   * The vertical position to start at, in px.
   * @default none
   */
  initialY?: number | undefined;
  /**
   * Called when the position has changed, at most once a frame.
   * @default none
   */
  onScroll?: ((state: ScrollMetrics) => void) | undefined;
  /** Renders the scroller, and whatever shows or moves it. */
  children: (props: ScrollableRenderProps) => ReactNode;
}

const RULES = { initialX: NUMBER, initialY: NUMBER, onScroll: CALLBACK };

/** Gives its children the state of one scroller, and functions that move it. */
export function Scrollable(props: ScrollableProps): ReactNode {
  const registry = useRegistry();
  const scrolls = useOwnScrolls();
  const [element, setElement] = useState<Element | null>(null);
  const [metrics, setMetrics] = useState(() => metricsOf(EMPTY_STATE));
  const wasHydrated = useWasHydrated();
  const latest = useLatest({ ...useValid(props, RULES), registry });

  const [controls] = useState(() => {
    let container: Element | null = null;
    const scrollTo: ScrollableRenderProps['scrollTo'] = (x, y, animation) => {
      const { duration = 240, timing = 'linear' } = validate(animation, { timing: EASING });
      const own: ScrollOptions = animation ? { duration, easing: timing } : { smooth: false };
      const options = optionsIn(latest.current.registry, own, {
        offset: 0,
        container: { current: container },
      });
      void scrollToPosition({ x: x ?? undefined, y: y ?? undefined }, scrolls.adopt(options));
    };
    return {
      scrollRef(next) {
        container = (next && findContainer(next)) ?? null;
        setElement(container);
      },
      scrollTo,
      scrollToX: (x, animation) => scrollTo(x, null, animation),
      scrollToY: (y, animation) => scrollTo(null, y, animation),
    } satisfies Partial<ScrollableRenderProps>;
  });

  useCommitEffect(() => {
    if (!element) return;
    const { initialX, initialY } = latest.current;
    const opening = keptOn(element, controls, () => {
      const isReaders = wasHydrated && hasLeftStart(element);
      return { isDue: (initialX ?? initialY) !== undefined && !isReaders };
    });
    // A scroller that is hidden goes there when it is shown.
    const open = (): void => {
      if (!opening.isDue || !isRendered(element)) return;
      opening.isDue = false;
      attempt(() => controls.scrollTo(initialX, initialY));
    };
    open();
    return watchScrollState(scrollerFor(element), (state, hasMoved) => {
      open();
      const fresh = metricsOf(state);
      setMetrics((old) => (isShallowEqual(old, fresh) ? old : fresh));
      if (hasMoved) latest.current.onScroll?.(fresh);
    });
  }, [element, controls, latest, wasHydrated]);

  return props.children({ ...metrics, ...controls });
}

function metricsOf(state: ScrollState): ScrollMetrics {
  const { progress, isScrolling, edges, ...metrics } = state;
  return metrics;
}
