import { combine, listen, type Cleanup } from '../dom/listen.js';
import { isElement } from '../dom/tree.js';
import { gestureOf } from './gestures.js';

/** Tells of each key that the page's own handlers have all seen, and none has prevented or stopped. */
export function onUnhandledKey(
  view: Window,
  callback: (event: KeyboardEvent, target: Element, scrolls: boolean) => void,
): Cleanup {
  let unlisten: Cleanup | undefined;
  function onLast(event: KeyboardEvent): void {
    const target = event.composedPath().find(isElement);
    if (target && !event.defaultPrevented && !event.isComposing)
      callback(event, target, !!gestureOf(event, target));
  }
  return combine(
    // A listener that is added as the key sets out comes after those that the app has on the window.
    listen(view, 'keydown', () => {
      unlisten?.();
      unlisten = listen(view, 'keydown', onLast, { passive: false });
    }),
    () => unlisten?.(),
  );
}
