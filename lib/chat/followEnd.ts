import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { viewOf } from '../dom/tree.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { correctPosition } from '../engine/run/correctPosition.js';
import { isPress, isScrollInput, listenToInput } from '../engine/run/input.js';
import { onScroll } from '../engine/run/onScroll.js';
import { scrollToPosition } from '../engine/scrollToPosition.js';
import { positionOf, rangeOf } from '../geometry/scroller.js';
import { depthIn, findAnchors } from './anchor.js';

export interface EndFollower {
  scrollToEnd(options: ScrollOptions): void;
  stop(): void;
}

/** Past the end of any scroller, yet within the lengths that every engine can hold. */
const END = 1e7;
/** Rounded sizes and a zoomed position can leave this many px that cannot be scrolled. */
const SLACK = 2;
/** How long input gets to show whether it scrolls. A write meanwhile would cancel its animation. */
const PAUSE_MS = 200;

/** Keeps `scroller` at its end while the reader is there, and on what they read while they are not. */
export function followEnd(
  scroller: Element,
  content: Element,
  onChange: (isAtEnd: boolean) => void,
): EndFollower {
  const { ownerDocument } = scroller;
  const stopped = new AbortController();
  let isFollowing = true;
  let isPressed = false;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let top = -Infinity;
  /** The end as the reader last saw it. A stream moves the real one on while they scroll to it. */
  let seenEnd = 0;
  let anchors: [row: Element, depth: number][] = [];

  function isSelecting(): boolean {
    const selection = ownerDocument.getSelection();
    return !!selection && !selection.isCollapsed && content.contains(selection.anchorNode);
  }

  function check(): void {
    const end = rangeOf(scroller).y;
    const now = positionOf(scroller).y;
    // At the very end, a smaller position is only the content having shrunk.
    if (now < top - 0.5 && now < end - SLACK) isFollowing = false;
    else if (now > top + 0.5 && now >= Math.min(seenEnd, end) - SLACK) isFollowing = true;
    else if (now < top - 0.5 || end <= 0) isFollowing ||= !isSelecting();

    if (!isFollowing) {
      const [row, depth = 0] = anchors.find(([each]) => each.isConnected) ?? [];
      const shift = row ? depthIn(scroller, row) - depth : 0;
      const wanted = now + shift;
      const hasMoved = Math.abs(shift) >= 0.5 && correctPosition(scroller, { y: wanted });
      // What a whole-pixel position could not take is carried over, so that it does not add up.
      const owed = hasMoved || Math.abs(shift) < 0.5 ? wanted - positionOf(scroller).y : 0;
      anchors = findAnchors(scroller, content).map((each) => [
        each,
        depthIn(scroller, each) - (Math.abs(owed) < 1 ? owed : 0),
      ]);
      seenEnd += shift;
    } else {
      anchors = [];
      if (!pause && !isPressed && now < end && !correctPosition(scroller, { y: END })) checkLater();
    }

    // The input's own animation is still running.
    if (pause && !isFollowing && now > top) checkLater();
    top = positionOf(scroller).y;
    if (!pause) seenEnd = end;
    onChange(isFollowing || top >= end - SLACK);
  }

  function checkLater(): void {
    clearTimeout(pause);
    pause = setTimeout(() => {
      pause = undefined;
      check();
    }, PAUSE_MS);
  }

  function onInput(event: Event): void {
    const path = event.composedPath();
    const isInside = path.includes(scroller);
    if (isPress(event)) {
      isPressed = isInside && !(event as MouseEvent).button;
    } else if ((isInside || event.target === ownerDocument.body) && isScrollInput(event)) {
      const { deltaY } = event as WheelEvent;
      if (isFollowing && deltaY > 0) return;
      // A write that is already on its way to the compositor can swallow one turn of the wheel.
      const turned = path.find((each) => (each as Element).scrollTop > 0);
      if (deltaY < 0 && turned === scroller) isFollowing = false;
      seenEnd = rangeOf(scroller).y;
      checkLater();
    }
  }

  function onRelease(): void {
    if (isPressed) checkLater();
    isPressed = false;
  }

  // Safari has no scroll anchoring, and the others none at the very top. One way serves them all.
  const { style } = scroller as HTMLElement;
  const anchoring = style.getPropertyValue('overflow-anchor');
  style.setProperty('overflow-anchor', 'none');

  const stop = combine(
    onScroll(scroller, check),
    observeSizes([scroller, content], check),
    // Rows can be added above and dropped below with no change of size.
    observeMutations([content], () => isFollowing || requestFrame(check)),
    listenToInput(viewOf(scroller), onInput),
    listen(viewOf(scroller), 'pointerup pointercancel mouseup', onRelease),
    listen(ownerDocument, 'selectionchange', () => {
      if (!isSelecting()) return;
      isFollowing = false;
      check();
    }),
    () => {
      style.setProperty('overflow-anchor', anchoring);
      stopped.abort();
      clearTimeout(pause);
      cancelFrame(check);
    },
  );
  check();

  return {
    stop,
    scrollToEnd(options) {
      const own = { container: scroller, offset: 0, settle: 0, signal: stopped.signal };
      void scrollToPosition({ y: END }, mergeOptions<ScrollOptions>(own, options));
      isFollowing = true;
      top = positionOf(scroller).y;
      check();
    },
  };
}
