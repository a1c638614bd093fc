import type { ScrollCoordinate } from '../engine/options/types.js';
import type { ScrollToParams } from '../navigation/scrollAreas.js';
import type { Registry } from '../registry/registry.js';
import { scopesOf } from '../registry/scopesOf.js';

type Handle = Element | Window;

function findScrollers(
  registry: Registry,
  { ref, id, container }: ScrollToParams,
): (Handle | null | undefined)[] {
  const named = ref ?? id ?? container;
  if (typeof named === 'string') {
    const areas = scopesOf(registry).flatMap((scope) => [...scope.areas]);
    return [areas.find((area) => area.id === named)?.element];
  }
  if (named) return ['current' in named ? named.current : named];
  const own = [...registry.areas].filter((area) => !area.byIdOnly);
  return own.length ? own.map((area) => area.element) : [window];
}

/** Jumps as `scrollAreas` would. Tells whether there was anything to move. */
export function plainScroll(registry: Registry, params: ScrollToParams = {}): boolean {
  const scrollers = findScrollers(registry, params);
  for (const scroller of scrollers) {
    const [left, top] = [params.x, params.y].map((to, index) =>
      typeof to === 'function' ? scroller && to(scroller, index > 0) : (to ?? undefined),
    );
    scroller?.scrollTo({ left, top, behavior: 'instant' } as ScrollToOptions);
  }
  return !!scrollers[0];
}

/** A position `distance` px on from the present one. */
export const plainRelative =
  (distance: number): ScrollCoordinate =>
  (handle, vertical) => {
    const { scrollTop = window.scrollY, scrollLeft = window.scrollX } = handle as Partial<Element>;
    return (vertical ? scrollTop : scrollLeft) + distance;
  };
