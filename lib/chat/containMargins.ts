import type { Cleanup } from '../dom/listen.js';
import { setStyle } from '../dom/writes.js';
import { styleOf } from '../geometry/style.js';

/** Any `align-content` keeps the margins of a block's rows inside it, so the app's own stands. */
export const containMargins = (content: Element): Cleanup | undefined =>
  styleOf(content).alignContent === 'normal'
    ? setStyle(content, 'align-content', 'start')
    : undefined;
