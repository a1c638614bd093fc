import { now } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { createTimer } from '../dom/timer.js';
import { lineageOf, viewOf } from '../dom/tree.js';
import { isField, isPress, isScrollInput, listenToInput } from '../engine/run/input.js';

/** How long input gets to show whether it scrolls. A write meanwhile would cancel its animation. */
const PAUSE_MS = 200;
/** How long what was clicked gets to open. */
const OPENING_MS = 1000;

/** What the reader is doing with a list. */
export interface Reader {
  /** A button is down, or input has yet to show whether it scrolls. */
  isActing(): boolean;
  /** Keeps `isActing` true for a moment more. */
  wait(): void;
  isSelecting(): boolean;
  /** What was just clicked, if it has made something around it grow. */
  findOpened(): Element | undefined;
  /** The reader has asked for something else, so their click and selection hold nothing back. */
  forget(): void;
  stop: Cleanup;
}

interface ReaderHandlers {
  isFollowing(): boolean;
  /** Input that may scroll the list. `isUpward` if it is a wheel that is sure to. */
  onScrollInput(isUpward: boolean): void;
  onChange(): void;
}

export function watchReader(scroller: Element, content: Element, on: ReaderHandlers): Reader {
  const { ownerDocument } = scroller;
  const view = viewOf(scroller);
  const pause = createTimer(on.onChange);
  const wait = (): void => pause.set(PAUSE_MS);
  let isPressed = false;
  let isSelecting = false;
  let click: { element: Element; around: [Element, number][]; until: number } | undefined;

  function onInput(event: Event): void {
    const isInside = event.composedPath().includes(scroller);
    if (isPress(event)) {
      isPressed = isInside && !(event as MouseEvent).button;
    } else if ((event as KeyboardEvent).key === 'Tab') {
      wait();
    } else if ((isInside || event.target === ownerDocument.body) && isScrollInput(event)) {
      if (on.isFollowing() && (event as WheelEvent).deltaY > 0) return;
      wait();
      on.onScrollInput(false);
    }
  }

  /** A write that is already on its way to the compositor can swallow one turn of the wheel. */
  function onWheel(event: WheelEvent): void {
    const turned = event.composedPath().find((each) => (each as Element).scrollTop > 0);
    const isUpward = -event.deltaY > Math.abs(event.deltaX) && isScrollInput(event);
    if (isUpward && turned === scroller && !event.defaultPrevented) on.onScrollInput(true);
  }

  function onRelease(): void {
    if (isPressed) wait();
    isPressed = false;
  }

  function onClick(event: Event): void {
    const lineage = lineageOf(event.target as Element);
    const [element] = lineage;
    const inside = lineage.slice(0, lineage.indexOf(content)).slice(0, 5);
    // A wrapper around all the rows grows with any of them.
    const around = inside.filter((each) => each.clientHeight < content.clientHeight / 2 + 200);
    click = element && {
      element,
      around: around.map((each) => [each, each.clientHeight]),
      until: now() + OPENING_MS,
    };
  }

  function onSelection(): void {
    const selection = ownerDocument.getSelection();
    const was = isSelecting;
    isSelecting =
      !!selection &&
      !selection.isCollapsed &&
      content.contains(selection.anchorNode) &&
      // Some engines keep the page's selection while a field has its own.
      !isField(ownerDocument.activeElement);
    if (isSelecting !== was) on.onChange();
  }

  return {
    wait,
    isActing: () => isPressed || pause.isSet(),
    isSelecting: () => isSelecting,
    findOpened() {
      if (!click || now() > click.until || !click.element.isConnected) return undefined;
      const hasGrown = click.around.some(([each, height]) => each.clientHeight > height);
      return hasGrown ? click.element : undefined;
    },
    forget() {
      click = undefined;
      isSelecting = false;
    },
    stop: combine(
      listenToInput(view, onInput),
      listen(view, 'wheel', onWheel, { passive: true }),
      listen(view, 'pointerup pointercancel mouseup', onRelease),
      listen(content, 'click', onClick),
      listen(ownerDocument, 'selectionchange', onSelection),
      listen(ownerDocument, 'focusin', () => isSelecting && onSelection()),
      pause.clear,
    ),
  };
}
