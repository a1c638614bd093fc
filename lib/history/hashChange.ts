import { listen, type Cleanup } from '../dom/listen.js';
import { addressing, withHash } from './address.js';

/** Marks the kit's own events, for every copy of the kit. */
type HashEvent = HashChangeEvent & { isScrollKits?: boolean };

/** Tells when the reader, or a plain anchor, has changed the hash. */
export const onHashChange = (callback: () => void): Cleanup =>
  listen<HashEvent>(window, 'hashchange', (event) => event.isScrollKits || callback());

/**
 * To be called before a link writes its hash. The function that it gives is for afterwards: it fires
 * `hashchange` in a task of its own, as an anchor does, unless the browser has done so by then.
 */
export function prepareHashChange(): () => void {
  const oldURL = location.href;
  return () => {
    const timer = setTimeout(() => {
      unlisten();
      const newURL = location.href;
      const isHashAlone = newURL !== oldURL && withHash(newURL, '') === withHash(oldURL, '');
      // A router that keeps its path in the hash would take the event for a navigation.
      if (!isHashAlone || addressing.inHash) return;
      const event: HashEvent = new window.HashChangeEvent('hashchange', { oldURL, newURL });
      event.isScrollKits = true;
      window.dispatchEvent(event);
    });
    const unlisten = onHashChange(() => {
      clearTimeout(timer);
      unlisten();
    });
  };
}
