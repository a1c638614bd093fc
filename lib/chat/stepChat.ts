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

/**
 * How the position has changed since the last check.
 * - `up`, `down`, `toEnd`: by the reader or other code, and not by the kit, the layout or a bounce.
 * - `clamped`: the list has shrunk until the position is its end.
 * - `knocked`: the list was short or its view tall for a moment, and was measured then.
 * - `overshot`: the browser's glide to a question has gone one px further after it had arrived.
 */
type Move = 'up' | 'down' | 'toEnd' | 'clamped' | 'knocked' | 'overshot';

const MODE_AFTER: Partial<Record<Mode, Partial<Record<Move, Mode>>>> = {
  following: { up: 'reading' },
  pinned: { up: 'reading', down: 'reading', toEnd: 'following' },
  reading: { toEnd: 'following', clamped: 'following' },
};

function wasKnocked(last: ChatState, now: Measurement): boolean {
  if (now.isReaderActing || now.isBeingScrolled) return false;
  const distance = gap(now.at, last.at);
  if (now.at < last.at && distance <= now.typedHeight) return true;
  if (!now.hasShrunk) return false;
  // A virtual list may move the position by itself, to make up for rows that it has measured.
  if (last.mode !== 'reading' && distance < 2 * now.viewHeight) return true;
  const hasLostPlace = last.mode !== 'reading' || now.readingPosition() === undefined;
  return now.at < last.at && hasLostPlace && distance < 2 * now.removedHeight();
}

function moveOf(last: ChatState, now: Measurement): Move | undefined {
  if (gap(now.at, last.at) <= 0.5) return last.range && !now.range ? 'clamped' : undefined;
  if (now.at < last.at && now.isAtEnd) return 'clamped';
  if (wasKnocked(last, now)) return 'knocked';
  if (now.at < last.at) return 'up';
  const isAtQuestion = last.mode === 'pinned' && !!now.exchange && now.at - now.exchange.top < 1.5;
  if (isAtQuestion && !now.isReaderActing) return 'overshot';
  return now.at >= Math.min(last.seenEnd, now.end) - SLACK ? 'toEnd' : 'down';
}

/** The reply has made way for another under the same turn, which has brought the question to the top. */
const isReplyCleared = (
  { exchange: before }: ChatState,
  { exchange, range, isAtEnd }: Measurement,
): boolean =>
  !!before &&
  !!exchange &&
  isAtEnd &&
  (exchange.hasRoom || !range) &&
  exchange.width === before.width &&
  exchange.height < before.height - SMALL_CHANGE;

function nextMode(last: ChatState, move: Move | undefined, now: Measurement): Mode {
  const { exchange } = now;
  // Rows that wrap anew shrink the list, and the line being read is then further up.
  const isHigherUp = move === 'clamped' && (now.readingPosition() ?? now.end) < now.end - SLACK;
  if (isTravelling(last.mode) || (last.mode === 'reading' && isHigherUp)) return last.mode;
  if (isReplyCleared(last, now)) return 'pinned';
  const mode = (move && MODE_AFTER[last.mode]?.[move]) ?? last.mode;
  if (mode !== 'pinned') return mode;
  if (!exchange) return now.isAtEnd ? 'following' : 'reading';
  // The end of a page with a tall footer shows little of the reply, which `pinnedPosition` follows instead.
  return isReplyFollowed(now) && now.footerHeight() <= now.viewHeight / 2 ? 'following' : mode;
}

const isReplyFollowed = ({ followReply, exchange, end }: Measurement): boolean =>
  followReply && !!exchange && !exchange.hasRoom && end > exchange.top + SLACK;

function pinnedPosition(now: Measurement): number | undefined {
  const { exchange, end } = now;
  return exchange && isReplyFollowed(now)
    ? Math.max(exchange.top, end - now.footerHeight())
    : exchange?.top;
}

/** What to go back to, if the list has just lost what was in view and gets it back at once. */
function collapseOf(
  last: ChatState,
  mode: Mode,
  move: Move | undefined,
  now: Measurement,
): ChatState['beforeCollapse'] {
  const { beforeCollapse: before } = last;
  if (now.isReaderActing || (move && move !== 'clamped' && move !== 'knocked')) return undefined;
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
function keepPlace(state: ChatState, move: Move | undefined, now: Measurement): Step {
  const { mode } = state;
  const step = (...writes: Write[]): Step => ({ state, writes });
  if (now.isOverscrolled) {
    const at = Math.min(now.at, state.range ?? 0);
    return { state: { ...state, at }, writes: [{ kind: 'waitForBounce' }] };
  }
  if (mode === 'reading' || now.isSelecting) {
    const from =
      mode === 'reading' && (move === 'clamped' || move === 'knocked') ? state.at : now.at;
    // The input's own animation is still running.
    const isRunning = now.isReaderActing && mode === 'reading' && now.at > state.at;
    return step({ kind: 'keepReading', from }, ...(isRunning ? [{ kind: 'wait' } as const] : []));
  }
  if (mode === 'following') return followEnd(state, now);
  // Until the room had grown the list was too short, which has knocked the trip off its course.
  const hasRoomGrown = now.range - now.length > (state.range ?? 0) - state.length + SLACK;
  if (hasRoomGrown && (mode === 'toTurn' || mode === 'toEnd')) {
    return { state: { ...state, mode: 'toTurn' }, writes: [{ kind: 'travelToTurn' }] };
  }
  // One px may also be the start of a slow scroll, which the next move will show.
  const isFree = !now.isReaderActing && move !== 'overshot';
  const top = mode === 'pinned' && isFree ? pinnedPosition(now) : undefined;
  return top !== undefined && gap(top, now.at) >= 1 ? step({ kind: 'jump', to: top }) : step();
}

/** From what the chat remembers and how the list is now, the next state and the writes to make. */
export function stepChat(before: ChatState, now: Measurement): Step {
  const trip = chooseDestination(before, now);
  if (trip?.writes.length) return trip;
  const last = trip?.state ?? before;
  const move = moveOf(last, now);

  const { beforeCollapse: old } = last;
  if (
    old &&
    now.time < old.until &&
    !now.isReaderActing &&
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

  const mode = nextMode(last, move, now);
  const awaited = mode === 'reading' ? undefined : last.awaited;
  const beforeCollapse = collapseOf(last, mode, move, now);
  return keepPlace({ ...last, mode, awaited, beforeCollapse }, move, now);
}

/** Notes the list as the writes have left it. `shift` is how far they have moved the row being read. */
export const noteList = (state: ChatState, now: Measurement, shift: number): ChatState => ({
  ...state,
  at: now.at,
  range: now.range,
  length: now.length,
  exchange: now.exchange ?? state.exchange,
  seenEnd: now.isReaderActing ? state.seenEnd + shift : now.end,
});

/** What `isAtBottom` says: it is at its end, or on its way there. */
export function showsEnd({ mode }: ChatState, now: Measurement): boolean {
  if (now.isAtEnd) return true;
  if (mode === 'pinned' || mode === 'toTurn') return !!now.exchange?.hasRoom || now.followReply;
  return (mode === 'following' || mode === 'toEnd') && !now.isSelecting;
}
