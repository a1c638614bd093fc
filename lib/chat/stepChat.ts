// The chat's decisions. Nothing here touches the page: `runChat.ts` measures, and makes the writes.
import { gap } from '../geometry/axes.js';
import { SLACK } from '../geometry/view.js';
import {
  isTravelling,
  type ChatState,
  type Measurement,
  type Mode,
  type Step,
  type Write,
} from './chatState.js';
import { chooseDestination } from './chooseDestination.js';

/** A change of height of up to this many px is a line that wraps, or a spinner. */
const SMALL_CHANGE = 40;
/** What is rendered anew is back within this long, at about its old height. */
const RERENDER_MS = 400;
const PAST_ENDS = 4;

/** The chat's rule. It lets go of any move up but the layout's, and follows again at the end. */
function modeAfterMove({ mode, range, seenEnd, pastEnds }: ChatState, now: Measurement): Mode {
  const { move, exchange, at, end } = now;
  if (!move || move.source === 'layout') {
    const isClamped = move ? now.isAtEnd : !!range && !now.range;
    // Rows that wrap anew shrink the list too, and the line being read is then further up.
    const hasLostPlace = isClamped && (now.readingPosition() ?? end) >= end - SLACK;
    return mode === 'reading' && hasLostPlace ? 'following' : mode;
  }
  if (move.to.y < move.from.y) return now.isAtEnd ? mode : 'reading';
  // The browser's glide to a question may go one px further after it has arrived.
  const isAtQuestion = mode === 'pinned' && !!exchange && at - exchange.top < 1.5;
  if (isAtQuestion && move.source !== 'reader') return mode;
  const isStoppedAtEnd = move.source === 'reader' && pastEnds.some((each) => gap(each, at) < 1);
  if (isStoppedAtEnd || at >= Math.min(seenEnd, end) - SLACK) return 'following';
  return mode === 'pinned' ? 'reading' : mode;
}

const wasScrolled = ({ move }: Measurement): boolean => !!move && move.source !== 'layout';

/** The reply has made way for another under the same turn, which has brought the question to the top. */
const isReplyCleared = (
  { exchange: before }: ChatState,
  { exchange, range, isAtEnd }: Measurement,
): boolean =>
  !!before &&
  !!exchange &&
  isAtEnd &&
  (exchange.hasSpacer || !range) &&
  exchange.width === before.width &&
  exchange.height < before.height - SMALL_CHANGE;

function nextMode(last: ChatState, now: Measurement): Mode {
  const { exchange } = now;
  if (isTravelling(last.mode)) return last.mode;
  const mode = modeAfterMove(last, now);
  if (isReplyCleared(last, now) && (mode !== 'reading' || !now.move)) return 'pinned';
  if (mode !== 'pinned') return mode;
  if (!exchange) return now.isAtEnd ? 'following' : 'reading';
  // The end of a page with a tall footer shows little of the reply, which `pinnedPosition` follows instead.
  return isReplyFollowed(now) && now.footerHeight() <= now.viewHeight / 2 ? 'following' : mode;
}

const isReplyFollowed = ({ followReply, exchange, end }: Measurement): boolean =>
  followReply && !!exchange && !exchange.hasSpacer && end > exchange.top + SLACK;

function pinnedPosition(now: Measurement): number | undefined {
  const { exchange, end } = now;
  return exchange && isReplyFollowed(now)
    ? Math.max(exchange.top, end - now.footerHeight())
    : exchange?.top;
}

/** What to go back to, if the list has just lost what was in view and gets it back at once. */
function collapseOf(last: ChatState, mode: Mode, now: Measurement): ChatState['beforeCollapse'] {
  const { beforeCollapse: before } = last;
  if (now.isReaderActing || wasScrolled(now)) return undefined;
  if (before && now.time < before.until) {
    return now.length <= before.length - before.lost + SMALL_CHANGE ? before : undefined;
  }
  const lost = last.length - now.length;
  const hasLostPlace =
    lost > SMALL_CHANGE &&
    (mode !== last.mode || (mode === 'reading' && now.readingPosition() === undefined));
  return hasLostPlace
    ? { mode: last.mode, at: last.at, length: last.length, lost, until: now.time + RERENDER_MS }
    : undefined;
}

function followEnd(state: ChatState, now: Measurement): Step {
  const step = (...writes: Write[]): Step => ({ state, writes });
  if (now.at >= now.end) return step();
  if ((now.openedDepth() ?? Infinity) < now.end) {
    return {
      state: { ...state, mode: 'reading' },
      writes: [{ kind: 'keepReading', from: now.at }],
    };
  }
  if (now.isReaderActing) return step();
  if (now.isBeingScrolled) return step({ kind: 'wait' });
  const unmeasured = now.unmeasuredHeight();
  const to = Math.max(now.at, now.end - unmeasured);
  if (now.isSmooth && state.range) return step({ kind: 'glide', to });
  return step(unmeasured ? { kind: 'jump', to } : { kind: 'jumpToEnd' });
}

/** The writes that keep in place what the mode says. */
function keepPlace(state: ChatState, now: Measurement): Step {
  const { mode } = state;
  const step = (...writes: Write[]): Step => ({ state, writes });
  if (mode === 'reading' || now.isSelecting) return step({ kind: 'keepReading', from: state.at });
  if (mode === 'following') return followEnd(state, now);
  // Until the spacer had grown the list was too short, which has cut the scroll short.
  const hasSpacerGrown = now.range - now.length > (state.range ?? 0) - state.length + SLACK;
  if (hasSpacerGrown && (mode === 'toTurn' || mode === 'toEnd')) {
    return { state: { ...state, mode: 'toTurn' }, writes: [{ kind: 'travelToTurn' }] };
  }
  // One px may also be the start of a slow scroll, which the next move will show.
  const isFree = !now.isReaderActing && !wasScrolled(now);
  const top = mode === 'pinned' && isFree ? pinnedPosition(now) : undefined;
  return top !== undefined && gap(top, now.at) >= 1 ? step({ kind: 'jump', to: top }) : step();
}

/** From what the chat remembers and how the list is now, the next state and the writes to make. */
export function stepChat(before: ChatState, now: Measurement): Step {
  const chosen = chooseDestination(before, now);
  if (chosen?.writes.length) return chosen;
  const last = chosen?.state ?? before;

  const { beforeCollapse: old } = last;
  if (
    old &&
    now.time < old.until &&
    !now.isReaderActing &&
    !wasScrolled(now) &&
    gap(now.length, old.length) < old.lost / 5
  ) {
    const state = { ...last, mode: old.mode, at: old.at, beforeCollapse: undefined };
    return old.mode === 'following'
      ? followEnd(state, now)
      : {
          state,
          writes: [
            { kind: 'jump', to: old.at },
            { kind: 'keepReading', from: old.at },
          ],
        };
  }

  const mode = nextMode(last, now);
  const awaited = mode === 'reading' ? undefined : last.awaited;
  const beforeCollapse = collapseOf(last, mode, now);
  const hash = wasScrolled(now) ? undefined : last.hash;
  return keepPlace({ ...last, mode, awaited, hash, beforeCollapse }, now);
}

function overflowsOf({ overflows, exchange }: ChatState, now: Measurement): ChatState['overflows'] {
  if (now.isReaderActing) return { count: 0, length: 0 };
  if (!exchange?.hasSpacer || now.exchange?.hasSpacer !== false) return overflows;
  const isAgain = gap(now.length, overflows.length) < SMALL_CHANGE;
  return { count: isAgain ? overflows.count + 1 : 1, length: now.length };
}

/** Notes the list as the writes have left it. `shift` is how far they have moved the row being read. */
export const noteList = (state: ChatState, now: Measurement, shift: number): ChatState => ({
  ...state,
  at: now.at,
  range: now.range,
  length: now.length,
  exchange: now.exchange ?? state.exchange,
  overflows: overflowsOf(state, now),
  seenEnd: now.isReaderActing ? state.seenEnd + shift : now.end,
  pastEnds: shift ? [] : [...new Set([now.end, ...state.pastEnds])].slice(0, PAST_ENDS),
});

/** What `isAtBottom` says: it is at its end, or on its way there. */
export function showsEnd({ mode, overflows }: ChatState, now: Measurement): boolean {
  // What the app shows only at the end may itself push the end out of view, and would come and go for ever.
  const flickers =
    mode === 'pinned' && overflows.count > 1 && now.length <= overflows.length + SLACK;
  if (now.isAtEnd || flickers) return true;
  if (mode === 'pinned' || mode === 'toTurn') return !!now.exchange?.hasSpacer || now.followReply;
  return (mode === 'following' || mode === 'toEnd') && !now.isSelecting;
}
