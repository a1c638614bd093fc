import { combine, listen, type Cleanup } from '../../dom/listen.js';
import { isElement } from '../../dom/tree.js';
import { hasRange, portOf, rangeOf } from '../../geometry/scroller.js';

const SCROLLING_KEYS = [
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'PageUp',
  'PageDown',
  'Home',
  'End',
];

export const isField = (element: unknown): boolean =>
  isElement(element) &&
  (element.matches('textarea,select,input:not([type=button],[type=submit],[type=checkbox])') ||
    (element as HTMLElement).isContentEditable);

export const isPress = (event: Event): boolean => ['pointerdown', 'mousedown'].includes(event.type);

/** Whether the browser will take this input as a wish to scroll. */
export function isScrollInput(event: Event): boolean {
  const [target] = event.composedPath();
  const { key, ctrlKey, altKey, clientX, clientY } = event as KeyboardEvent & MouseEvent;
  if (isPress(event)) {
    // Firefox gives an inline element a scroll size, but no client size.
    if (!isElement(target) || !target.clientHeight || !hasRange(rangeOf(target))) return false;
    // A press on a scrollbar lands on the scroller, outside its port.
    const { origin, size, scale } = portOf(target);
    const x = (clientX - origin.x) / scale.x;
    const y = (clientY - origin.y) / scale.y;
    return x < 0 || x >= size.x || y >= size.y;
  }
  // A wheel with Ctrl zooms.
  if (event.type !== 'keydown') return !ctrlKey;
  if (event.defaultPrevented || altKey || isField(target)) return false;
  return key === ' '
    ? !(isElement(target) && target.matches('button,summary,input'))
    : SCROLLING_KEYS.includes(key);
}

export const listenToInput = (
  view: EventTarget | null,
  onInput: (event: Event) => void,
  passive = true,
): Cleanup =>
  combine(
    listen(view, 'wheel touchstart touchmove pointerdown mousedown', onInput, {
      capture: true,
      passive,
    }),
    // Keys are heard last, so that one which a widget has handled is known not to scroll.
    listen(view, 'keydown', onInput, {}),
  );
