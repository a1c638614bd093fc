import { inDevelopment } from '../dom/inDevelopment.js';
import { forAllCopies } from '../dom/forAllCopies.js';
import type { Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { share } from '../dom/share.js';
import { findFragment } from '../engine/target/resolve.js';
import { findPageScrollers } from '../geometry/page.js';
import { isSamePage, markHandled } from '../history/address.js';
import { isUnreported, recordPage, type Navigation, type Report } from '../history/navigation.js';
import { record } from '../history/record.js';
import { logOpening } from './explainOpening.js';
import type { PendingLanding } from './pendingLanding.js';
import { startAtTop } from './startAtTop.js';
import { whereToOpen, type Opening, type Page, type Place } from './whereToOpen.js';

/** What `RestoreScroll` has to say, and to hear, when a page opens. */
export interface PlaceKeeper {
  debug(): boolean | undefined;
  pageParams(): readonly string[];
  placeFor(navigation: Navigation): Place | undefined;
  /** The scrollers that start at their top on a new page. */
  panes(): Element[];
  /** Whether any of them has been scrolled up since the last page was left. */
  haveMoved(): boolean;
  /** Called before anything moves. */
  enter(navigation: Navigation, opening: Opening): void;
}

/** Those who have a say in every page: the link that is on its way, and `RestoreScroll`. */
export const participants: { link?: PendingLanding | undefined; keeper?: PlaceKeeper | undefined } =
  /* @__PURE__ */ forAllCopies('participants', {});

/** What the one who reports a page brings along. */
interface Reporter {
  debug?: boolean | undefined;
  saved?: Place | undefined;
  /** What it knows better than the record does, which heard nothing while it was not mounted. */
  knows?: Partial<Navigation>;
  provider?: {
    look(): Omit<NonNullable<Page['provider']>, 'handled'>;
    land(hash: string): void;
  };
}

/** The one way by which a page that has come on the screen gets its position. */
export function openPage(report: Report = {}, reporter: Reporter = {}): void {
  const navigation = { ...recordPage(report), ...reporter.knows };
  const { type, from, to, scrolling } = navigation;
  const { provider } = reporter;
  const { keeper } = participants;
  // Before a link that this page overtakes has been ended.
  const seen = provider && { ...provider.look(), handled: record.handled };
  const link = participants.link?.claims(navigation, !!provider) ? participants.link : undefined;
  if (link) navigation.cause = 'kit';
  const saved = reporter.saved ?? (type === 'traverse' ? keeper?.placeFor(navigation) : undefined);
  const pageParams = keeper?.pageParams() ?? [];

  const opening = whereToOpen(navigation, link, saved, {
    hasTarget: !!to.hash && !!findFragment(to.hash),
    restorer: keeper && {
      pageParams,
      hasRouterScrolled: scrolling === 'unknown' && keeper.haveMoved(),
    },
    // A link that is still looking for its target on this page has the say.
    provider: participants.link?.hasCommitted ? undefined : seen,
  });
  inDevelopment(
    () =>
      process.env.NODE_ENV !== 'production' &&
      (reporter.debug || link?.options.debug || keeper?.debug()) &&
      logOpening(navigation, opening),
  );

  const { at, hash, fromTop } = opening;
  if (provider || at === 'saved' || type === 'traverse') markHandled(to);
  keeper?.enter(navigation, opening);
  if (at === 'saved') saved?.restore();
  if (at === 'top' || fromTop) {
    // A link to a section under another query restarts the page, and not the panes beside it.
    const panes = link && isSamePage(from, to, pageParams) ? undefined : keeper?.panes();
    startAtTop(new Set([...(link ? findPageScrollers(document) : []), ...(panes ?? [])]));
  }
  if (link) link.carryOn(navigation, hash);
  else if (hash) provider?.land(hash);
}

/** With no router to tell, the first render after the address has changed is taken for the new page. */
export const openIfUnreported = (): void => void (isUnreported() && openPage());

const watchRenders = /* @__PURE__ */ share((root: Document) =>
  observeMutations([root], openIfUnreported),
);

export const openRenderedPages = (): Cleanup => watchRenders(document, () => {});
