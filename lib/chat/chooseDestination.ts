import type { ScrollResult } from '../engine/options/types.js';
import { gap } from '../geometry/axes.js';
import { SLACK } from '../geometry/view.js';
import { switchTo, type ChatState, type Measurement, type Mode, type Step } from './chatState.js';

const awaiting = (awaited: ChatState['awaited'], { state, writes }: Step): Step => ({
  state: { ...state, awaited },
  writes,
});

/** An exchange that fits in the view opens with its question at the top. A longer one is read from its end. */
function modeAtOpening({ exchange, range, end }: Measurement): Mode {
  // What lies below a list in a page may be so long that the end shows none of the exchange.
  const fits = exchange && (exchange.hasSpacer || !range || end - exchange.top > exchange.height);
  return fits ? 'pinned' : 'following';
}

function open(last: ChatState, now: Measurement): Step {
  const state = { ...last, isOpened: true };
  if (now.initial !== undefined) return switchTo(state, 'toRow', { kind: 'travelToInitial' });
  if (now.exchange && modeAtOpening(now) === 'pinned') {
    return switchTo(state, 'pinned', { kind: 'jump', to: now.exchange.top });
  }
  const isMissing = now.turn && !now.exchange;
  return awaiting(
    isMissing ? 'turn' : undefined,
    switchTo(state, 'following', { kind: 'jumpToEnd' }),
  );
}

const goToTurn = (state: ChatState, now: Measurement): Step =>
  now.exchange
    ? switchTo(state, 'toTurn', { kind: 'travelToTurn' })
    : awaiting('turn', switchTo(state, 'following'));

/** Whether the question has only been given another id, as a server does to an optimistic one. */
function isRenamed({ turn, exchange: before }: ChatState, now: Measurement): boolean {
  const { exchange } = now;
  if (!turn || now.textOf(turn) !== undefined || !exchange || !before) return false;
  if (gap(exchange.depth, before.depth) > SLACK) return false;
  // A question that has been edited takes its reply with it.
  return (
    exchange.question === before.question ||
    (!now.wereRowsReplaced(now.turn) && exchange.height >= before.height - SLACK)
  );
}

/** Whether the question has other words under the same id, and has lost its reply. */
const isEdited = ({ turn, exchange: before }: ChatState, now: Measurement): boolean =>
  !!before &&
  !!now.exchange &&
  turn === now.turn &&
  now.exchange.question !== before.question &&
  now.exchange.replyHeight < before.replyHeight / 2 - SLACK;

/** Whether the turn has come with a thread of its own, and not as a question in this one. */
function isAnotherThread({ turn, exchange: before, range }: ChatState, now: Measurement): boolean {
  if (before && turn !== now.turn && now.textOf(turn) === before.question) return false;
  // Under a heading that stays, a thread of one exchange has no rows before its turn.
  const comesAnswered = !range && !!now.exchange && now.exchange.height > 2 * now.viewHeight;
  return comesAnswered || now.wereRowsReplaced(now.turn);
}

/** Where the chat goes because it opens, its props have changed, or a row that it waits for has come. */
export function chooseDestination(last: ChatState, now: Measurement): Step | undefined {
  const { turn, initial } = now;
  const state = { ...last, turn, initial };
  const stay = turn !== last.turn || initial !== last.initial ? { state, writes: [] } : undefined;
  const followTurn = (): Step => (isAnotherThread(last, now) ? open : goToTurn)(state, now);

  // Its rows may come later than it does.
  const linked = last.hash && last.mode !== 'reading' ? now.topOf(last.hash) : undefined;
  if (linked !== undefined) {
    const mode = linked < now.end ? 'reading' : 'following';
    return switchTo({ ...state, isOpened: true }, mode, { kind: 'jump', to: linked });
  }
  if (!last.isOpened) {
    const step = now.hasContent() ? open(state, now) : stay;
    // What has come may only be a spinner.
    return step && { ...step, state: { ...step.state, hash: last.hash } };
  }
  // Older rows may bring an earlier unread message, or the question of the reply that is being read.
  if (stay && (turn === last.turn || !last.turn) && now.wereRowsPrepended()) return stay;
  if (initial !== last.initial && initial !== undefined) {
    const isFirstContent = !last.range && last.initial === undefined;
    if (isFirstContent || now.wereRowsReplaced(initial)) return open(state, now);
  }
  if (turn && turn !== last.turn) return isRenamed(last, now) ? stay : followTurn();
  if (stay && now.wereRowsReplaced(undefined)) return open(state, now);
  if (turn !== last.turn && last.mode === 'toTurn') return switchTo(state, 'pinned');
  if (!last.awaited && isEdited(last, now)) return followTurn();

  if (last.awaited === 'initial' && now.textOf(initial) !== undefined) return open(state, now);
  if (last.awaited === 'turn' && now.exchange) {
    return last.range && now.isVirtual() ? goToTurn(state, now) : followTurn();
  }
  // A virtual list that is still measuring may drop the message for a frame.
  return last.mode === 'toTurn' && !now.exchange ? goToTurn(state, now) : stay;
}

/** The state in which a scroll leaves the chat. */
export function endScroll(last: ChatState, result: ScrollResult, now: Measurement): ChatState {
  const state = { ...last, at: now.at };
  const isMissing = result === 'not-found';
  if (last.mode === 'toRow' && (isMissing || now.isAtEnd)) {
    return { ...state, mode: modeAtOpening(now), awaited: isMissing ? 'initial' : undefined };
  }
  if (isMissing) return { ...state, mode: 'following' };
  return { ...state, mode: result === 'arrived' || now.isAtEnd ? modeAfter(last.mode) : 'reading' };
}

const ARRIVALS: Partial<Record<Mode, Mode>> = {
  toEnd: 'following',
  toTurn: 'pinned',
  toRow: 'reading',
};

/** The mode that a scroll is to end in. */
export const modeAfter = (mode: Mode): Mode => ARRIVALS[mode] ?? mode;
