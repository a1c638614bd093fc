import { currentEntry } from './entries.js';

/** Names this entry. Without the Navigation API, a router's key and the address have to do. */
export const entryKey = (): string =>
  currentEntry()?.key ??
  `${(history.state as { key?: string } | null)?.key ?? ''} ${location.href}`;

/** Changes when an entry is added, and not when this one is replaced. */
export const entrySlot = (): unknown => currentEntry()?.key ?? history.length;
