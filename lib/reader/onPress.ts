import { listen, type Cleanup } from '../dom/listen.js';

/** Tells of a press inside `element`, before the browser moves the focus for it. */
export const onPress = (element: Element, callback: () => void): Cleanup =>
  listen(element, 'mousedown', callback);
