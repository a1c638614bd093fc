import type { Cleanup } from '../dom/listen.js';
import { matches } from '../dom/tree.js';
import { clickedLink, onInput } from '../reader/input.js';

/** What the reader has clicked that may have begun a navigation. */
export interface Clicks {
  /** The last link. Set it to undefined once its navigation is accounted for. */
  link?: { href: string; event: Event } | undefined;
  hasButton?: boolean;
  stop: Cleanup;
}

/** Notes the clicks from now on. */
export function watchClicks(): Clicks {
  const clicks: Clicks = {
    stop: onInput(window, (input) => {
      const { kind, path, event } = input;
      const link = clickedLink(input) as HTMLAnchorElement | undefined;
      if (link) clicks.link = { href: link.href, event };
      clicks.hasButton ||=
        kind === 'click' && path.some((each) => matches(each, 'button,[role=button]'));
    }),
  };
  return clicks;
}
