import {
  useMemo,
  useRef,
  useState,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { scrollAreas, ScrollToParams } from '../../lib/navigation/scrollAreas.js';
import { useStableCallback } from '../../lib/react/useStableCallback.js';
import { RegistryContext, type Area } from '../../lib/registry/registry.js';
import type { OwnScrolls } from '../../lib/registry/useOwnScrolls.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import type { relative } from '../../lib/scroll/scrollToPosition.js';
import type { ScrollToEffectsProps } from '../effects/ScrollToEffects.js';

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

/** The markup of `ScrollTo`. */
export function useScrollToScope(
  Effects: FunctionComponent<ScrollToEffectsProps>,
  onCall: typeof scrollAreas,
  relative: ScrollToRenderProps['relative'],
  { children }: ScrollToProps,
): ReactElement {
  const parent = useRegistry();
  const scrollsRef = useRef<OwnScrolls>(undefined);
  const [areas] = useState(() => new Set<Area>());
  const registry = useMemo(() => ({ ...parent, parent, areas }), [parent, areas]);
  const scrollTo = useStableCallback((params?: ScrollToParams) =>
    onCall(registry, params, scrollsRef.current),
  );

  return (
    <RegistryContext.Provider value={registry}>
      {typeof children === 'function' && children({ scrollTo, scroll: scrollTo, relative })}
      <Effects render={children} scrollsRef={scrollsRef} />
    </RegistryContext.Provider>
  );
}
