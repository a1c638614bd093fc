import { combine, listen, type Cleanup } from '../dom/listen.js';
import { isElement } from '../dom/tree.js';
import { gestureOf } from './gestures.js';

/** Tells of each key that the page's own handlers have all seen, and none has prevented, stopped or moved the focus for. */
export function onUnhandledKey(
  view: Window,
  callback: (event: KeyboardEvent, target: Element, scrolls: boolean) => void,
): Cleanup {
  let unlisten: Cleanup | undefined;
  let focused: Element | null = null;
  function onLast(event: KeyboardEvent): void {
    const target = event.composedPath().find(isElement);
    if (focused !== view.document.activeElement) return;
    if (target && !event.defaultPrevented && !event.isComposing)
      callback(event, target, !!gestureOf(event, target));
  }
  return combine(
    // A listener that is added as the key sets out comes after those that the app has on the window.
    listen(view, 'keydown', () => {
      focused = view.document.activeElement;
      unlisten?.();
      unlisten = listen(view, 'keydown', onLast, { passive: false });
    }),
    () => unlisten?.(),
  );
}
