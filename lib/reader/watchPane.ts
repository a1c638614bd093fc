import { cancelFrame, countFrames, now, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { createTimer } from '../dom/timer.js';
import { contains, isElement, viewOf } from '../dom/tree.js';
import { isFixedOrSticky } from '../geometry/bars.js';
import { styleOf } from '../geometry/style.js';
import { isAtEdge, viewSizeOf } from '../geometry/view.js';
import { isPressing, REST_MS, watchReader } from './activity.js';
import { isField } from './gestures.js';
import { onFocusIn, type Input } from './input.js';
import { takeoverBy } from './takeover.js';

/** How long what was clicked gets to open. */
const OPENING_MS = 1000;

/** What the reader is doing with one scroller. */
export interface PaneReader {
  /** A button is down, or input has yet to show whether it scrolls. */
  isActing(): boolean;
  /** Keeps `isActing` true for a moment more. */
  wait(): void;
  isSelecting(): boolean;
  /** What was just clicked, if it has made something around it grow. */
  findOpened(): Element | undefined;
  /** The height of the field that has just been typed in, if a script sizes it. */
  typedHeight(): number;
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

export function watchPane(scroller: Element, content: Element, on: ReaderHandlers): PaneReader {
  const { ownerDocument } = scroller;
  const view = viewOf(scroller);
  const pause = createTimer(on.onChange);
  // A write meanwhile would cancel the input's own animation.
  const wait = (): void => pause.set(REST_MS);
  const typing = countFrames(0, scroller);
  let typedHeight = 0;
  let isOnBar = false;
  let wasPressed = false;
  let isSelecting = false;
  let click: { element: Element; around: [Element, number][]; until: number } | undefined;

  /** A composer or a button that sticks does not move with the list, which need not wait for it. */
  const isInBar = (path: Element[]): boolean =>
    path
      .slice(0, Math.max(0, path.indexOf(scroller)))
      .some((each) => !contains(each, content) && isFixedOrSticky(styleOf(each)));
  const isPressingList = (): boolean => !isOnBar && isPressing(scroller, true);

  function onReader(input: Input): void {
    const { kind, path, event } = input;
    if (kind === 'press' || event.type === 'touchstart') isOnBar = isInBar(path);
    const isPressed = isPressingList();
    if (kind === 'tab' || (wasPressed && !isPressed)) wait();
    wasPressed = isPressed;
    if (kind === 'typing') onTyping(path[0] as HTMLElement);
    if (kind === 'click' && path.includes(content)) onClick(path);
    if (isOnBar && event.type === 'touchstart') return;
    if (kind === 'press' || !takeoverBy(input, { within: [scroller] })) return;
    const { deltaY, key } = event as WheelEvent & KeyboardEvent;
    if (on.isFollowing() && (deltaY > 0 || /Down$|^End$/.test(key))) return;
    wait();
    on.onScrollInput(false);
  }

  /** A write that is already on its way to the compositor can swallow one turn of the wheel. */
  function onWheel(event: WheelEvent): void {
    const turned = event.composedPath().find((each) => isElement(each) && !isAtEdge(each, 'y', 0));
    const isUpward = -event.deltaY > Math.abs(event.deltaX) && !event.ctrlKey;
    if (isUpward && turned === scroller && !event.defaultPrevented) on.onScrollInput(true);
  }

  function onTyping(field: HTMLElement | undefined): void {
    if (!field?.style.height) return;
    typedHeight = Math.max(typing.isCounting() ? typedHeight : 0, viewSizeOf(field).y);
    typing.start(2);
    // Chromium tells of a clamped position only after it has painted that.
    requestFrame(on.onChange, scroller);
  }

  function onClick(path: Element[]): void {
    const inside = path.slice(0, Math.min(5, path.indexOf(content)));
    // A wrapper around all the rows grows with any of them.
    const around = inside.filter((each) => viewSizeOf(each).y < viewSizeOf(content).y / 2 + 200);
    click = path[0] && {
      element: path[0],
      around: around.map((each) => [each, viewSizeOf(each).y]),
      until: now() + OPENING_MS,
    };
  }

  function onSelection(): void {
    const selection = ownerDocument.getSelection();
    const was = isSelecting;
    isSelecting =
      !!selection &&
      !selection.isCollapsed &&
      contains(content, selection.anchorNode) &&
      // Some engines keep the page's selection while a field has its own.
      !isField(ownerDocument.activeElement);
    if (isSelecting !== was) on.onChange();
  }

  return {
    wait,
    isActing: () => isPressingList() || pause.isSet(),
    isSelecting: () => isSelecting,
    typedHeight: () => (typing.isCounting() ? typedHeight : 0),
    findOpened() {
      if (!click || now() > click.until || !click.element.isConnected) return undefined;
      const hasGrown = click.around.some(([each, height]) => viewSizeOf(each).y > height);
      return hasGrown ? click.element : undefined;
    },
    forget() {
      click = undefined;
      isSelecting = false;
    },
    stop: combine(
      watchReader(view, onReader),
      // Heard last, so that a wheel which the page takes for itself is known.
      listen(view, 'wheel', onWheel, { passive: true }),
      listen(ownerDocument, 'selectionchange', onSelection),
      onFocusIn(ownerDocument, () => isSelecting && onSelection()),
      pause.clear,
      typing.stop,
      () => cancelFrame(on.onChange),
    ),
  };
}
