// One record of the moves of each scroller that someone watches. `sourceOf.ts` says whose each is.
import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { createTimer } from '../dom/timer.js';
import { viewOf } from '../dom/tree.js';
import { gap, type Axis, type Point } from '../geometry/axes.js';
import { isFixedOrSticky } from '../geometry/bars.js';
import { isRendered } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';
import { isAtEdge, placeOf, SLACK } from '../geometry/view.js';
import { isPressing, noteOwnScroll, REST_MS, watchReader, wishFor } from './activity.js';
import type { Input } from './input.js';
import { watchTraces } from './layoutTraces.js';
import { onScroll } from './onScroll.js';
import { records, type Move, type MoveRecord, type Watcher } from './records.js';
import { sourceOf } from './sourceOf.js';

function startRecord(scroller: Element): MoveRecord {
  const watchers = new Set<Watcher>();
  const traces = watchTraces(scroller, () => requestFrame(onTrace, scroller));
  const rest = createTimer(onRest);
  let last = placeOf(scroller);
  let lastMove: Move | undefined;
  let goal: Point | undefined;
  let lockedAt: Point | undefined;
  /** A write that is dropped twice at one place has met a snap point, and no bounce. */
  let droppedAt: number | undefined;
  let wasHidden = false;
  /** What is keeping it from rest, if more than a script's move. */
  let unrest: 'input' | 'bounce' | undefined;
  let isPressed = false;
  let isWriting = false;

  function look(isWritten?: boolean): void {
    const now = placeOf(scroller);
    if (!now.height && !isRendered(scroller)) return void ((wasHidden = true), traces.take());
    // WebKit may leave a position beyond a range that has shrunk, which is no bounce.
    if (
      now.isOverscrolled &&
      !goal &&
      !last.isOverscrolled &&
      Math.abs(last.at.y) <= now.range.y + SLACK
    ) {
      unrest = 'bounce';
      if (!rest.isSet()) rest.set(REST_MS);
    }
    if (unrest === 'bounce') return;

    const [before, { wasMoved, dip }, wasAway] = [last, traces.take(), wasHidden];
    const [from, to] = [before.at, now.at];
    const axis: Axis = gap(from.x, to.x) > gap(from.y, to.y) ? 'x' : 'y';
    const hasMoved = gap(from[axis], to[axis]) > 0.5;
    // Steps of less than a px add up.
    last = { ...now, at: hasMoved ? to : from };
    wasHidden = false;
    if (!hasMoved) return;

    const source = sourceOf({
      from: from[axis],
      to: to[axis],
      rangeBefore: before.range[axis],
      range: now.range[axis],
      isWritten,
      goal: goal?.[axis],
      wish: wishFor(scroller, axis),
      wasAway: wasAway || wasMoved,
      lockedAt: lockedAt?.[axis],
      dip() {
        const [least, most] = axis === 'y' ? dip() : [0, 0];
        // A view that grows shortens the range too.
        return now.height > before.height ? [0, most + now.height - before.height] : [least, most];
      },
      isAnchored: () => styleOf(scroller).overflowAnchor === 'auto',
    });
    if (source !== 'kit') lockedAt = source === 'layout' && !now.range[axis] ? from : undefined;
    if (goal && gap(goal[axis], to[axis]) < 1) goal = undefined;
    if (source === 'reader' || source === 'script') {
      goal = undefined;
      // The first step of a script's glide is a px or two, and a write would cut it short.
      if (to.y < from.y) unrest ??= 'input';
      rest.set(REST_MS);
    }
    const move = (lastMove = { from, to, source });
    for (const watcher of [...watchers]) if (watchers.has(watcher)) watcher.onMove(move);
  }

  const onTrace = (): void => look();
  const tell = (isActing: boolean): void => watchers.forEach((each) => each.onReader?.(isActing));

  function onRest(): void {
    // A finger is still holding it out there.
    if (unrest === 'bounce' && placeOf(scroller).isOverscrolled) return;
    if (unrest === 'bounce') unrest = 'input';
    // A slow frame may have held back the event of a move that goes on.
    look();
    if (rest.isSet()) return;
    unrest = undefined;
    tell(false);
  }

  function onScrolled(): void {
    if (unrest === 'bounce') rest.set(REST_MS);
    else look();
  }

  /** A composer or a button that sticks does not move with the content. */
  const isOnContent = (path: Element[]): boolean =>
    path.includes(scroller) &&
    !path.slice(0, path.indexOf(scroller)).some((each) => isFixedOrSticky(styleOf(each)));

  function onInput({ kind, path, scrolls, event }: Input): void {
    const wasPressed = isPressed;
    isPressed = isPressing(scroller, true) && (kind === 'press' ? isOnContent(path) : isPressed);
    const wish = scrolls && kind !== 'press' ? wishFor(scroller, 'y') : undefined;
    const canMove = wish === 0 || (!!wish && !isAtEdge(scroller, 'y', wish > 0 ? 1 : 0));
    const isWish = canMove && (event.type !== 'touchstart' || isOnContent(path));
    if (!isWish && kind !== 'tab' && isPressed >= wasPressed) return;
    unrest ??= 'input';
    rest.set(REST_MS);
    if (isWish) tell(true);
  }

  return {
    watchers,
    look: onTrace,
    isReaderActing: () => isPressed || !!unrest,
    isWriting: () => isWriting,
    isMoving: rest.isSet,
    isBouncing: () => unrest === 'bounce',

    own(write, to, isAnimated) {
      isWriting = true;
      look();
      const [{ at }, cause] = [last, lastMove];
      if (!unrest) noteOwnScroll(scroller);
      write();
      goal = isAnimated ? to : undefined;
      look(true);
      isWriting = false;
      // Rows have brought a position that was beyond the end into the range. Only the write shows it.
      const isDropped = !isAnimated && last.at === at && to.y > at.y + SLACK;
      if (isDropped && cause && rest.isSet() && at.y !== droppedAt && !isAtEdge(scroller, 'y', 1)) {
        droppedAt = at.y;
        unrest = 'bounce';
        last = { ...last, at: cause.from };
      }
    },

    stop: combine(
      onScroll(scroller, onScrolled),
      watchReader(viewOf(scroller), onInput),
      traces.stop,
      rest.clear,
      () => cancelFrame(onTrace),
    ),
  };
}

/** The record of `scroller`, whose `stop` ends this watcher's share in it. */
export function watchMoves(scroller: Element, watcher: Watcher): MoveRecord {
  const record = records.get(scroller) ?? startRecord(scroller);
  records.set(scroller, record);
  // A move from before is none of this watcher's business.
  record.look();
  record.watchers.add(watcher);
  return {
    ...record,
    stop() {
      if (!record.watchers.delete(watcher) || record.watchers.size) return;
      records.delete(scroller);
      record.stop();
    },
  };
}

/** Tells of each move of `scroller`, and whose it was. */
export const onMove = (scroller: Element, listener: (move: Move) => void): Cleanup =>
  watchMoves(scroller, { onMove: listener }).stop;
