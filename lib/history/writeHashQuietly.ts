import { combine, type Cleanup } from '../dom/listen.js';
import { withHash } from './address.js';
import { onHistoryChange } from './changes.js';
import { watchClicks } from './clicks.js';
import { writeHash } from './writeHash.js';

/**
 * Next's App Router drops a navigation that is under way when it hears of a history write, so a spy
 * writes without telling it. Next then puts its own idea of the address back on a refresh, and this
 * writes the hash again. It gives way at the next navigation, or the next click on a link.
 */
export function writeHashQuietly(hash: string): Cleanup {
  writeHash(hash, true);
  const { href } = location;
  const clicks = watchClicks();
  const stop = combine(
    clicks.stop,
    onHistoryChange(window, (change) => {
      if (location.href === href) return;
      const isRefresh = change === 'replace' && withHash(location.href, '') === withHash(href, '');
      if (!isRefresh || clicks.link) return stop();
      void Promise.resolve().then(() => writeHash(hash, true));
    }),
  );
  return stop;
}
