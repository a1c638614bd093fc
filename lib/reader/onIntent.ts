import { listen, type Cleanup } from '../dom/listen.js';

/**
 * Tells when the reader scrolls, or nears a control. `isScroll` if it is by their own hand. This is
 * all that the lazy entry knows of the reader, so it has none of the judging that `onInput` does.
 */
export const onIntent = (callback: (isScroll: boolean) => void): Cleanup =>
  listen<KeyboardEvent>(
    window,
    'pointerover pointerdown focusin keydown wheel touchmove scroll',
    (event) => {
      const isScroll = /wheel|touch/.test(event.type) || /^(Arrow|Page|Home|End$)/.test(event.key);
      const target = event.composedPath()[0] as Partial<Element>;
      if (isScroll || event.type === 'scroll' || target.closest?.('a,button,[role=button]')) {
        callback(isScroll);
      }
    },
  );
