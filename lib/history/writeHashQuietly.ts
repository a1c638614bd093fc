import { combine, type Cleanup } from '../dom/listen.js';
import { withHash } from './address.js';
import { countClicks, onHistoryChange } from './changes.js';
import { record } from './record.js';
import { writeHash } from './writeHash.js';

/** An app that takes the hash away each time that it is written has the last word after this many. */
const MAX_REWRITES = 20;

/** The address that was last written, and the hash that Next takes it to have. */
let last: { href: string; known: string } | undefined;

/**
 * Next's App Router drops a navigation that is under way when it hears of a history write, so a spy
 * writes without telling it. Next then puts its own idea of the address back on a refresh, and this
 * writes the hash again. It gives way at the next navigation, or the next click on a link.
 */
export function writeHashQuietly(hash: string): Cleanup {
  const known = last?.href === location.href ? last.known : location.hash;
  writeHash(hash, true);
  const { href } = (last = { href: location.href, known });
  const refreshed = ['', known].map((each) => withHash(href, each));
  const { linkClicks } = record;
  let left = MAX_REWRITES;
  const stop = combine(
    () => (left = -1),
    countClicks(),
    onHistoryChange((change) => {
      if (location.href === href) return;
      const isRefresh = change === 'replace' && refreshed.includes(location.href);
      if (!isRefresh || record.linkClicks > linkClicks || !left--) return stop();
      void Promise.resolve().then(() => left < 0 || writeHash(hash, true));
    }),
  );
  return stop;
}
