// The reader's input, as far as it can be told before the code that knows better has come.
import { listen, type Cleanup } from '../dom/listen.js';

/** Tells when the reader uses the page, and so may need code that has failed to come. */
export const onUse = (callback: () => void): Cleanup =>
  listen(window, 'click focusin submit', callback);

/** Tells when the reader scrolls, or nears a link or a button. */
export const onIntent = (callback: () => void): Cleanup =>
  listen(window, 'pointerover scroll', (event) => {
    const target = event.composedPath()[0] as Partial<Element>;
    if (event.type === 'scroll' || target.closest?.('a,button,[role=button]')) callback();
  });

/** Tells when the reader types, or scrolls by any means but the scrollbar. */
export const onTakeover = (callback: () => void): Cleanup =>
  listen<KeyboardEvent>(window, 'wheel touchmove keydown beforeinput', ({ type, key }) => {
    if (type !== 'keydown' || /^(Arrow|Page|Home|End| )/.test(key)) callback();
  });

/** Tells when the reader scrolls by wheel or by touch. */
export const onSwipe = (callback: () => void): Cleanup =>
  listen(window, 'wheel touchmove', callback);

/** Tells when the reader does anything but look. */
export const onAnyInput = (callback: () => void): Cleanup =>
  listen(window, 'wheel pointerdown keydown beforeinput', callback);
