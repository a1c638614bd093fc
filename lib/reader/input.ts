import { combine, listen, type Cleanup } from '../dom/listen.js';
import { share, type Subscribe } from '../dom/share.js';
import { isElement, matches } from '../dom/tree.js';
import { isOnScrollbar } from '../geometry/port.js';
import { gestureOf, type Gesture } from './gestures.js';

/** One thing that the reader has done. */
export interface Input {
  /** An `edit` is any change of a field but `typing`. */
  kind: 'wheel' | 'touch' | 'key' | 'tab' | 'press' | 'release' | 'click' | 'typing' | 'edit';
  /** Given if the browser will take it as a wish to scroll. */
  scrolls: Gesture | undefined;
  /** What it happened in, innermost first. */
  path: Element[];
  event: Event;
}

const KINDS: Record<string, Input['kind']> = {
  wheel: 'wheel',
  touchstart: 'touch',
  touchmove: 'touch',
  pointerdown: 'press',
  mousedown: 'press',
  pointerup: 'release',
  pointercancel: 'release',
  mouseup: 'release',
  dragend: 'release',
  // A `select` and a context menu keep the release to themselves.
  contextmenu: 'release',
  change: 'release',
  click: 'click',
  input: 'edit',
};

function kindOf(event: Event): Input['kind'] {
  if ('inputType' in event) return 'typing';
  return KINDS[event.type] ?? ((event as KeyboardEvent).key === 'Tab' ? 'tab' : 'key');
}

function scrollbarAt(event: Event, target: Element | undefined): Gesture | false {
  const { clientX: x, clientY: y } = event as MouseEvent;
  return !!target && isOnScrollbar(target, { x, y }) && 'scrollbar';
}

export const pathOf = (event: Event | undefined): Element[] =>
  event?.composedPath().filter(isElement) ?? [];

const listenWith = (passive: boolean): Subscribe<Window, Input> =>
  share((view, emit) => {
    function onEvent(event: Event): void {
      const kind = kindOf(event);
      const path = pathOf(event);
      // Any other field tells of its change as a press takes the focus from it.
      if (event.type === 'change' && !matches(path[0], 'select')) return;
      const gesture = (kind === 'press' ? scrollbarAt : gestureOf)(event, path[0]);
      emit({ kind, scrolls: gesture || undefined, path, event });
    }
    return combine(
      listen(view, Object.keys(KINDS).join(' '), onEvent, { capture: true, passive }),
      // Keys are heard last, so that one which a widget has handled is known not to scroll.
      listen(view, 'keydown', onEvent, {}),
    );
  });

/** Tells of all the reader's input to a window. Every subscriber shares one set of listeners. */
export const onInput: Subscribe<Window, Input> = /* @__PURE__ */ listenWith(true);

/** The same, but the browser waits for the subscribers before it scrolls, so they may prevent it. */
export const onPreventableInput: Subscribe<Window, Input> = /* @__PURE__ */ listenWith(false);

/** Tells of each element that takes the focus in `root`. */
export const onFocusIn = (
  root: EventTarget,
  callback: (focused: Element, event: Event) => void,
  options?: AddEventListenerOptions,
): Cleanup =>
  listen(root, 'focusin', (event) => callback(pathOf(event)[0] as Element, event), options);

export const onFocusOut = (root: EventTarget, callback: (left: Element) => void): Cleanup =>
  listen(root, 'focusout', (event) => callback(pathOf(event)[0] as Element), {});

/** The link that this input has clicked, if any. */
export const clickedLink = ({ kind, path }: Input): Element | undefined =>
  kind === 'click' ? path.find((each) => matches(each, 'a[href]')) : undefined;
