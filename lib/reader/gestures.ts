import { matches } from '../dom/tree.js';

/** The means by which a reader scrolls. */
export type Gesture = 'wheel' | 'touch' | 'key' | 'scrollbar';

export const isField = (element: Element | null | undefined): boolean =>
  matches(element, 'textarea,select,input:not([type=button],[type=submit],[type=checkbox])') ||
  !!(element as HTMLElement | undefined)?.isContentEditable ||
  !!(element as { editContext?: unknown } | undefined)?.editContext;

/** Whether the browser takes a wheel, a touch or a key on `target` as a wish to scroll. */
export function gestureOf(event: Event, target: Element | undefined): Gesture | false {
  const { type, key, ctrlKey, altKey } = event as KeyboardEvent;
  // A wheel with Ctrl zooms.
  if (/wheel|touch/.test(type)) return !ctrlKey && (type === 'wheel' ? type : 'touch');
  if (type !== 'keydown' || event.defaultPrevented || altKey || isField(target)) return false;
  const scrolls =
    key === ' ' ? !matches(target, 'button,summary,input') : /^(Arrow|Page|Home|End$)/.test(key);
  return scrolls && 'key';
}

/** The sign of the way that a wheel or a key goes on `axis`; 0 if that is not known. */
export function directionOf(event: Event, axis: 'x' | 'y'): number {
  const { deltaX = 0, deltaY = 0, key = '' } = event as Partial<WheelEvent & KeyboardEvent>;
  if (axis === 'x') return Math.sign(deltaX);
  return Math.sign(deltaY) || +/Down$|^End$/.test(key) - +/Up$|^Home$/.test(key);
}
