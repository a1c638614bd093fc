import type { Cleanup } from '../dom/listen.js';
import { setProperty } from '../dom/undoable.js';

/** Whether neither a router nor the kit has taken over the restoring of this entry's position. */
export const isRestoredByBrowser = (): boolean => history.scrollRestoration !== 'manual';

/** Keeps the browser from restoring this entry's position, until the returned function is called. */
export const restoreByHand = (): Cleanup => setProperty(history, 'scrollRestoration', 'manual');
