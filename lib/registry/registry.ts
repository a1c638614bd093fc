import type { Context } from 'react';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ElementRef, ScrollContainer, ScrollOptions } from '../engine/options/types.js';
import { findContainer, isNamed } from '../engine/target/resolve.js';
import type { ScrollRouter } from '../history/router.js';
import { sharedContext } from '../react/sharedContext.js';

/** What a provider hands down. */
export interface Settings {
  defaults: ScrollOptions;
  router?: ScrollRouter | undefined;
  fallbackPath?: string | null | undefined;
}

export interface Area {
  element: Element;
  id: string | undefined;
  /** Moved only by a `scrollTo` that names it. */
  byIdOnly: boolean;
}

/** One scope of the kit: the root, a `ScrollProvider` or a `ScrollTo`. */
export interface Registry {
  parent?: Registry;
  /** The areas anywhere inside this scope. */
  areas: Set<Area>;
  /** Read at the time of use, so that changing a default re-renders nothing. */
  settings(): Settings;
  /** Needed while rendering an `href`. */
  basePath?: string | undefined;
  /** What goes before `#id` in an `href`. */
  pagePrefix?: string | undefined;
  hasProvider?: boolean | undefined;
}

export const RegistryContext: Context<Registry> = /* @__PURE__ */ sharedContext<Registry>(
  'registry',
  {
    areas: /* @__PURE__ */ new Set(),
    settings: () => ({ defaults: {} }),
  },
);

export const scopesOf = (registry: Registry | undefined): Registry[] =>
  registry ? [registry, ...scopesOf(registry.parent)] : [];

/** A live reference to the area with this id in the nearest scope that has one, else to `other`. */
export const areaRef = (
  registry: Registry,
  id: string,
  other?: (id: string) => Element | undefined,
): ElementRef & { id: string } => ({
  // For the warning that names what is missing.
  id,
  get current() {
    const areas = scopesOf(registry).flatMap((scope) => [...scope.areas]);
    return areas.find((area) => area.id === id)?.element ?? other?.(id);
  },
});

/** An id as a container is that of an area, and failing that of any element. */
export const viaRegistry = (
  registry: Registry,
  container: ScrollContainer | null | undefined,
): ScrollContainer | null | undefined =>
  isNamed(container) && typeof container === 'string'
    ? areaRef(registry, container, findContainer)
    : container;

/** The options of a scroll: from the first of `sources` that sets each, else from the providers. */
export function optionsIn<Options extends ScrollOptions>(
  registry: Registry,
  ...sources: (Options | null | undefined)[]
): Options {
  const options = mergeOptions(...sources, registry.settings().defaults as Options);
  return { ...options, container: viaRegistry(registry, options.container) };
}
