// What the reader's hands are doing in a window. The record of each scroller's moves reads it.
import { now } from '../dom/frames.js';
import { combine } from '../dom/listen.js';
import { share, type Subscribe } from '../dom/share.js';
import { contains, viewOf } from '../dom/tree.js';
import type { Axis } from '../geometry/axes.js';
import { directionOf } from './gestures.js';
import { onInput, type Input } from './input.js';
import { onAnyScroll } from './onScroll.js';
import { takeoverBy } from './takeover.js';

/** Input shows whether it scrolls, and a list renders what a scroll has brought near, within this long. */
export const REST_MS = 200;
/** On a busy page, the first move that input makes may be told of this late. */
const FIRST_MOVE_MS = 1000;

interface Activity {
  /** What the main button is down on. */
  pressed?: Element[] | undefined;
  /** The last input, if it was one that scrolls and the kit has not scrolled since. Each move prolongs it. */
  wish?: { input: Input; until: number } | undefined;
  /** The last scroller to move, and until when that counts as under way. */
  moved?: { scroller: Element; until: number };
}

const activities = new WeakMap<Window, Activity>();
const activityIn = (element: Element): Activity => activities.get(viewOf(element)) ?? {};

/** Whether a button is down anywhere in the window of `element`, or with `isInside` on it. */
export function isPressing(element: Element, isInside?: boolean): boolean {
  const { pressed } = activityIn(element);
  return !!pressed && (!isInside || pressed.includes(element));
}

/** If the reader's input can be moving `scroller`: the sign of its way on `axis`, or 0 for either. */
export function wishFor(scroller: Element, axis: Axis): number | undefined {
  const { wish, pressed } = activityIn(scroller);
  const isLive = wish && (!!pressed || now() < wish.until);
  return isLive && takeoverBy(wish.input, { within: [scroller] })
    ? directionOf(wish.input.event, axis)
    : undefined;
}

/** The scroller in the window of `element` that has only just moved, if one has. */
export function movingScrollerIn(element: Element): Element | undefined {
  const { moved } = activityIn(element);
  return moved && now() < moved.until ? moved.scroller : undefined;
}

/** Whether the reader is scrolling something that `element` is in. */
export function isReaderScrolling(element: Element): boolean {
  const scroller = movingScrollerIn(element);
  return !!scroller && contains(scroller, element) && wishFor(scroller, 'y') !== undefined;
}

/** The kit is about to scroll, so the next moves are not the reader's. */
export function noteOwnScroll(element: Element): void {
  activityIn(element).wish = undefined;
}

/** As `onInput`, and keeps the answers above current for as long as anyone subscribes. */
export const watchReader: Subscribe<Window, Input> = /* @__PURE__ */ share((view, emit) => {
  const activity: Activity = {};
  activities.set(view, activity);
  return combine(
    onInput(view, (input) => {
      const { kind, scrolls, path, event } = input;
      const { button, ctrlKey } = event as MouseEvent;
      // On a Mac, Ctrl makes the main button open the context menu.
      if (kind === 'press') activity.pressed = button || ctrlKey ? undefined : path;
      if (kind === 'release' || kind === 'key') activity.pressed = undefined;
      // A fling goes on after the finger has lifted.
      if (kind !== 'release') activity.wish = scrolls && { input, until: now() + FIRST_MOVE_MS };
      emit(input);
    }),
    onAnyScroll(view, (scroller) => {
      const until = now() + REST_MS;
      if (activity.wish && wishFor(scroller, 'y') !== undefined) activity.wish.until = until;
      activity.moved = { scroller, until };
    }),
  );
});
