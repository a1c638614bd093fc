// Why a page opens where it does. Nothing here touches the page: `openPage.ts` looks, and acts.
import { isSamePage, isSamePath } from '../history/address.js';
import type { Navigation } from '../history/navigation.js';

/** What one of the kit's links has asked of its navigation. */
export interface Asked {
  hash: string;
  isSamePage: boolean;
  /** The link asks its router to leave the position alone. */
  keepsPosition?: boolean | undefined;
}

/** Where the reader was in an entry. */
export interface Place {
  restore(): void;
}

/** What is so on the page that has come. */
export interface Page {
  /** The address's hash names an element that is there. */
  hasTarget: boolean;
  /** Given under `RestoreScroll`, without which the top of a new page is the router's business. */
  restorer?:
    | {
        pageParams: readonly string[];
        /** A router that does not say whether it keeps the position has scrolled up by itself. */
        hasRouterScrolled: boolean;
      }
    | undefined;
  /** Given if a provider has rendered the page, without which its hash is the browser's business. */
  provider?:
    | {
        /** The address whose hash was last dealt with. */
        handled: URL | undefined;
        /** The hash is meant as a section, as `#/route` and `#token=…` are not. */
        isSection: boolean;
        /** After a reload, the browser has restored the document and not the pane of an app shell. */
        isPaneUnrestored: boolean;
        /** The kit is seeking, going to or holding a section that the address does not name. */
        isLandingElsewhere: boolean;
      }
    | undefined;
}

export type Reason =
  | 'asked'
  | 'return'
  | 'new page'
  | 'same link'
  | 'new hash'
  | 'pane'
  | 'overtakes'
  | 'kept'
  | 'not ours';

export interface Opening {
  at: 'top' | 'target' | 'saved' | 'stay';
  reason: Reason;
  /** The target's. */
  hash?: string;
  /** It starts at the top, and goes to its target as soon as there is one. */
  fromTop?: boolean;
}

/** Why `RestoreScroll` starts the page anew, or why it leaves one that is new. */
function whyAnew(navigation: Navigation, { restorer }: Page): Reason | undefined {
  const { type, from, to, cause, scrolling } = navigation;
  if (!restorer) return undefined;
  const isNewPage = !isSamePage(from, to, restorer.pageParams);
  if (type === 'traverse') return isNewPage ? 'new page' : undefined;
  // Only a router that reports its commits shows that it has taken such a click.
  const isSameLink = !!scrolling && cause === 'link' && !to.hash && to.search === from?.search;
  if (!isNewPage && !isSameLink) return undefined;
  const isKept = scrolling === 'keep' || (scrolling === 'unknown' && !restorer.hasRouterScrolled);
  return isKept ? 'kept' : isNewPage ? 'new page' : 'same link';
}

/** Why a provider lands on the address's hash, if it does. */
function whyLand({ type, to, isMount }: Navigation, { provider }: Page): Reason | undefined {
  if (!provider?.isSection || !to.hash || type === 'traverse') return undefined;
  const { handled } = provider;
  if (!handled || !isSamePath(handled, to)) return 'new hash';
  if (provider.isPaneUnrestored) return 'pane';
  if (to.hash === handled.hash) return undefined;
  if (isMount || to.search !== handled.search) return 'new hash';
  // A change of the hash alone is the router's to jump to. But a landing would have the last word.
  return provider.isLandingElsewhere ? 'overtakes' : undefined;
}

/** Chooses the top, a target, a saved place or staying. The first rule that applies wins. */
export function whereToOpen(
  navigation: Navigation,
  asked: Asked | undefined,
  saved: Place | undefined,
  page: Page,
): Opening {
  const { type, to } = navigation;
  if (asked) {
    // Most routers drop the hash in a redirect.
    const hash = to.hash || asked.hash;
    const fromTop = !asked.isSamePage && !asked.keepsPosition;
    if (hash || asked.isSamePage) return { at: 'target', reason: 'asked', hash, fromTop };
    return fromTop ? { at: 'top', reason: 'asked' } : { at: 'stay', reason: 'kept' };
  }
  if (saved && (type === 'traverse' || type === 'reload')) return { at: 'saved', reason: 'return' };

  const anew = whyAnew(navigation, page);
  // A section that is there is landed on, and one that is not may never come.
  const fromTop = !!anew && anew !== 'kept' && !page.hasTarget;
  const landing = whyLand(navigation, page);
  if (landing) return { at: 'target', reason: landing, hash: to.hash, fromTop };
  if (fromTop) return { at: 'top', reason: anew };
  return { at: 'stay', reason: anew === 'kept' ? anew : 'not ours' };
}
