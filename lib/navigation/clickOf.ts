import type { MouseEvent } from 'react';
import type { Click } from './follow.js';

/** A click that opens a tab, a window or a download. */
export function isForBrowser(event: MouseEvent): boolean {
  const link = event.currentTarget;
  return (
    event.button > 0 ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey ||
    event.altKey ||
    link.hasAttribute('download') ||
    !/^(_self)?$/i.test(link.getAttribute('target') ?? '')
  );
}

/** `linkProps` are those of a component that may be a router's Link, and is to have the first go. */
export const clickOf = (event: MouseEvent, linkProps?: Record<string, unknown>): Click => ({
  preventDefault: () => event.preventDefault(),
  keepsPosition:
    !!linkProps?.preventScrollReset ||
    linkProps?.scroll === false ||
    linkProps?.resetScroll === false,
  offer:
    linkProps &&
    ((otherwise) => {
      // This stops the browser. The Link reads React's event, and so still sees a click to take.
      event.nativeEvent.preventDefault();
      void Promise.resolve().then(() => event.defaultPrevented || otherwise());
    }),
});
