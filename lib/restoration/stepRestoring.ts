import type { Scrolling } from '../history/commits.js';

/** A history entry, and the page that it names. */
export interface Visit {
  key: string;
  pathname: string;
  search: string;
  hash: string;
  /** The values of the query parameters whose change makes a new page. */
  params: string;
}

export interface RestoreState {
  /**
   * - `stopped`: nothing is mounted, or its first commit is not over.
   * - `reading`: the page on the screen is the present entry's, and its positions are the reader's.
   * - `returning`: Back or Forward has changed the entry, and its page is not on the screen yet.
   * - `restoring`: positions are being put back. One that falls short is waiting for its content.
   */
  phase: 'stopped' | 'reading' | 'returning' | 'restoring';
  /** The entry whose page was last on the screen. The address may be ahead of it. */
  shown?: Visit | undefined;
  /** The key of the entry at the last change of history, or when it stopped. */
  lastKey?: string | undefined;
}

export type RestoreEvent =
  /** `isResumed` in a tree that React shows again. `isReturn` if the document was loaded by a reload or Back. */
  | { type: 'started'; isResumed: boolean; isReturn: boolean }
  /** A page is on the screen. `isLinked` if the reader has clicked a link to this very address. */
  | {
      type: 'rendered';
      scrolling?: Scrolling | undefined;
      isTraversal?: boolean;
      isLinked?: boolean;
    }
  /** `noted` is a good moment to note the positions. The next three are changes of history. */
  | { type: 'noted' | 'pushed' | 'replaced' | 'traversed' | 'readerActed' | 'stopped' };

/** What is so at the time of an event. */
export interface Situation {
  here: Visit;
  /** Whether positions are stored under this entry's key; and under any key, for its pathname. */
  isKnown: boolean;
  isPathKnown: boolean;
  /** Keys tell entries apart. Without the Navigation API two visits may share one. */
  hasUniqueKeys: boolean;
}

export type RestoreWrite =
  /** Gives up any restoring that is under way. */
  | { type: 'cancel' }
  /** Takes over the restoring of the entry whose page has come. */
  | { type: 'enter'; isNewPage: boolean }
  | { type: 'restore' }
  /** Given `unlessKept`, only if the router has scrolled since that entry was read. */
  | { type: 'startAtTop'; unlessKept?: Visit | undefined }
  /** `isUntouched` if the reader has done nothing since the positions were put back. */
  | { type: 'read'; visit: Visit; isUntouched: boolean }
  /** The entry has a new key, as after any `replaceState` in Safari 26 (WebKit PR 62259). */
  | { type: 'rekey'; from: string; to: string };

type Step = [next: RestoreState, writes: RestoreWrite[]];

const isSamePage = (a: Visit | undefined, b: Visit): boolean =>
  a?.pathname === b.pathname && a.params === b.params;

function onRendered(
  state: RestoreState,
  { scrolling, isTraversal, isLinked }: Omit<RestoreEvent & { type: 'rendered' }, 'type'>,
  { here, isKnown, isPathKnown }: Situation,
): Step {
  const { shown } = state;
  const isNewPage = !isSamePage(shown, here);
  const isReturn = state.phase === 'returning' || (isNewPage && !!isTraversal);
  // A link to the very page that is being read, and to no section of it, starts it again.
  const isAgain = !!scrolling && isLinked && !here.hash && here.search === shown?.search;
  if (here.key === shown?.key && !isNewPage && !isAgain && !isReturn) return [state, []];

  const writes: RestoreWrite[] = [{ type: 'cancel' }, { type: 'enter', isNewPage }];
  // An engine may lose an entry's key. The last visit to its pathname is then the best guess.
  const restores = isReturn && (isKnown || (isNewPage && isPathKnown));
  if (restores) writes.push({ type: 'restore' });
  else if ((isNewPage || isAgain) && (isReturn || scrolling !== 'keep')) {
    const isUpToRouter = !isReturn && scrolling === 'unknown';
    writes.push({ type: 'startAtTop', unlessKept: isUpToRouter ? shown : undefined });
  }
  return [{ phase: restores ? 'restoring' : 'reading', shown: here, lastKey: here.key }, writes];
}

function onStarted(
  { shown, lastKey }: RestoreState,
  { isResumed, isReturn }: RestoreEvent & { type: 'started' },
  situation: Situation,
): Step {
  const { here, isKnown, isPathKnown, hasUniqueKeys } = situation;
  // A layout that mounts again in another entry, and one that it knows, has come back with Back.
  const hasMoved = hasUniqueKeys && [shown?.key, lastKey].some((key) => key !== here.key);
  const returns = shown ? isKnown && (isResumed || hasMoved) : isReturn && isPathKnown;
  const state: RestoreState = {
    phase: returns ? 'returning' : 'reading',
    shown: returns || (isResumed && shown) ? shown : here,
    lastKey: here.key,
  };
  return onRendered(state, {}, situation);
}

function onNoted(state: RestoreState, { here }: Situation): Step {
  const { phase, shown } = state;
  if (phase === 'returning' || !shown || !isSamePage(shown, here)) return [state, []];
  if (here.key === shown.key) {
    return [state, [{ type: 'read', visit: shown, isUntouched: phase === 'restoring' }]];
  }
  // An entry has been added for the page on the screen, as by a link to a section.
  return [
    { phase: 'reading', shown: here, lastKey: here.key },
    [{ type: 'cancel' }, { type: 'read', visit: here, isUntouched: false }],
  ];
}

/** Says what `RestoreScroll` does about an event. It reads and writes nothing itself. */
export function stepRestoring(
  state: RestoreState,
  event: RestoreEvent,
  situation: Situation,
): Step {
  const { phase, shown, lastKey } = state;
  const { here } = situation;
  if (phase === 'stopped') {
    return event.type === 'started' ? onStarted(state, event, situation) : [state, []];
  }
  switch (event.type) {
    case 'rendered':
      return onRendered(state, event, situation);
    case 'noted':
      return onNoted(state, situation);
    case 'pushed':
      // The reader may leave a new entry of this page without ever scrolling in it.
      return onNoted({ ...state, lastKey: here.key }, situation);
    case 'replaced': {
      if (lastKey === undefined || lastKey === here.key) return [state, []];
      const renamed = shown?.key === lastKey ? { ...shown, key: here.key } : shown;
      return [
        { phase, shown: renamed, lastKey: here.key },
        [{ type: 'rekey', from: lastKey, to: here.key }],
      ];
    }
    case 'traversed': {
      const returning: RestoreState = { phase: 'returning', shown, lastKey: here.key };
      return isSamePage(shown, here) ? onRendered(returning, {}, situation) : [returning, []];
    }
    case 'readerActed':
      return [phase === 'restoring' ? { ...state, phase: 'reading' } : state, []];
    default:
      return [{ phase: 'stopped', shown, lastKey: here.key }, [{ type: 'cancel' }]];
  }
}
