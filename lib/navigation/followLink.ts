import type { MouseEvent } from 'react';
import type { RunOptions } from '../engine/options/types.js';
import type { LinkOptions } from '../history/router.js';
import type { Registry } from '../registry/registry.js';
import { follow, type Click } from './follow.js';
import { parseHref } from './href.js';
import { linkOptionsIn } from './land.js';

/** What a click on a link asks for. */
export interface LinkRequest {
  registry: Registry;
  destination: string;
  /** The `href` of the element, if it has one. */
  rendered: string | null;
  options: RunOptions & LinkOptions;
  /** The props of a child that is a component, and so may be a router's Link. */
  linkProps?: Record<string, unknown> | undefined;
}

/** Follows a link with its provider's defaults. `event` is its click, if that is still under way. */
export function followLink(request: LinkRequest, event?: MouseEvent | globalThis.MouseEvent): void {
  const { registry, destination, rendered, linkProps } = request;
  const options = linkOptionsIn(registry, request.options);
  const router = linkProps?.reloadDocument ? undefined : registry.settings().router;
  if (!event || rendered === null) return follow(destination, options, router);

  const click: Click = { preventDefault: () => event.preventDefault() };
  // A Link that is going where the kit would does the navigating, with all of its own props.
  const isLinksOwn =
    router &&
    linkProps &&
    (options.history ?? 'push') === 'push' &&
    parseHref(rendered)?.href === parseHref(destination)?.href;
  if (isLinksOwn) {
    const { preventScrollReset, scroll, resetScroll } = linkProps;
    click.keepsPosition = !!preventScrollReset || scroll === false || resetScroll === false;
    click.offer = (otherwise) => {
      // This stops the browser. The Link reads React's event, and so still sees a click to take.
      (event as MouseEvent).nativeEvent.preventDefault();
      void Promise.resolve().then(() => event.defaultPrevented || otherwise());
    };
  }
  follow(destination, options, router, click);
}
