import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ElementRef, ScrollContainer, ScrollOptions } from '../engine/options/types.js';
import { validate } from '../engine/options/validate.js';
import { findContainer, isNamed } from '../engine/target/resolve.js';
import type { Registry } from './registry.js';
import { scopesOf } from './scopesOf.js';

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
  // Merging would take a string or a number for an object with no options.
  const objects = sources.map((source) => validate(source, {}));
  const options = mergeOptions(...objects, registry.settings().defaults as Options);
  return { ...options, container: viaRegistry(registry, options.container) };
}
