import { now } from '../dom/frames.js';
import { combine } from '../dom/listen.js';
import { share, type Subscribe } from '../dom/share.js';
import { contains, viewOf } from '../dom/tree.js';
import type { Gesture } from './gestures.js';
import { onInput, type Input } from './input.js';
import { onAnyScroll } from './onScroll.js';
import { stoppedAt } from './tolerance.js';

/** Input shows whether it scrolls, and a list renders what a scroll has brought near, within this long. */
export const REST_MS = 200;

interface Activity {
  /** What the main button is down on. */
  pressed?: Element[] | undefined;
  /** The last input, if it was one that scrolls and the kit has not scrolled since. */
  gesture?: Gesture | undefined;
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

/** How the reader is scrolling something that `element` is in, if they are. */
export function scrollingAround(element: Element): Gesture | undefined {
  const { gesture, moved } = activityIn(element);
  return moved && now() < moved.until && contains(moved.scroller, element) ? gesture : undefined;
}

/** The kit is about to jump. A glide that is under way, as after a key, may run on past that. */
export function noteJump(scroller: Element): void {
  const { moved } = activityIn(scroller);
  if (moved?.scroller === scroller && now() < moved.until) stoppedAt.set(scroller, now());
}

/** The kit is about to scroll, so the next moves are not the reader's. */
export function noteOwnScroll(element: Element): void {
  activityIn(element).gesture = undefined;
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
      if (kind !== 'release') activity.gesture = scrolls;
      emit(input);
    }),
    onAnyScroll(view, (scroller) => (activity.moved = { scroller, until: now() + REST_MS })),
  );
});
