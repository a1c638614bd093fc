import { combine, listen, type Cleanup } from '../dom/listen.js';
import { share, type Subscribe } from '../dom/share.js';
import { isElement } from '../dom/tree.js';
import { isOnScrollbar } from '../geometry/port.js';

/** The means by which a reader scrolls. */
export type Gesture = 'wheel' | 'touch' | 'key' | 'scrollbar';

/** Who or what has taken over from a scroll. */
export type Cause = Gesture | Input['kind'] | 'other code';

/** One thing that the reader has done. */
export interface Input {
  kind: 'wheel' | 'touch' | 'key' | 'tab' | 'press' | 'release' | 'click' | 'edit';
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
  // A `select` keeps the release to itself.
  change: 'release',
  click: 'click',
  input: 'edit',
};

export const isField = (element: Element | null | undefined): boolean =>
  !!element?.matches('textarea,select,input:not([type=button],[type=submit],[type=checkbox])') ||
  !!(element as HTMLElement | undefined)?.isContentEditable;

function gestureOf(kind: Input['kind'], event: Event, target?: Element): Gesture | false {
  const { key, ctrlKey, altKey, clientX: x, clientY: y } = event as KeyboardEvent & MouseEvent;
  if (kind === 'press') return !!target && isOnScrollbar(target, { x, y }) && 'scrollbar';
  // A wheel with Ctrl zooms.
  if (kind === 'wheel' || kind === 'touch') return !ctrlKey && kind;
  if (kind !== 'key' || event.defaultPrevented || altKey || isField(target)) return false;
  const scrolls =
    key === ' ' ? !target?.matches('button,summary,input') : /^(Arrow|Page|Home|End$)/.test(key);
  return scrolls && kind;
}

const pathOf = (event: Event | undefined): Element[] =>
  event?.composedPath().filter(isElement) ?? [];

const listenWith = (passive: boolean): Subscribe<Window, Input> =>
  share((view, emit) => {
    function onEvent(event: Event): void {
      const kind = KINDS[event.type] ?? ((event as KeyboardEvent).key === 'Tab' ? 'tab' : 'key');
      const path = pathOf(event);
      emit({ kind, scrolls: gestureOf(kind, event, path[0]) || undefined, path, event });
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

/** Whether input may move `scroller`. With nothing focused, keys go to whichever was last used. */
export const reaches = ({ kind, path }: Input, scroller: Element): boolean =>
  path.includes(scroller) || (kind === 'key' && path[0] === scroller.ownerDocument.body);

/** The event that is being handled, for a call that was not handed it, and where it happened. */
export function currentCause(): { event: Event | undefined; target: Element | undefined } {
  const { event } = window;
  return { event, target: pathOf(event)[0] };
}

/** Tells of each element that takes the focus in `root`. */
export const onFocusIn = (
  root: EventTarget,
  callback: (focused: Element, event: Event) => void,
  options?: AddEventListenerOptions,
): Cleanup =>
  listen(root, 'focusin', (event) => callback(pathOf(event)[0] as Element, event), options);

export const onFocusOut = (root: EventTarget, callback: () => void): Cleanup =>
  listen(root, 'focusout', callback, {});

/** The link that this input has clicked, if any. */
export const clickedLink = ({ kind, path }: Input): Element | undefined =>
  kind === 'click' ? path.find((each) => each.matches('a[href]')) : undefined;
