import type { Context } from 'react';
import type { ScrollOptions } from '../engine/options/types.js';
import type { ScrollRouter } from '../history/router.js';
import { sharedContext } from '../react/sharedContext.js';

/** What a provider hands down. */
export interface Settings {
  defaults: ScrollOptions;
  router?: ScrollRouter | undefined;
  fallbackPath?: string | null | undefined;
  anchors?: boolean | undefined;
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
