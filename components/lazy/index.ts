'use client';
export { RestoreScroll } from './RestoreScroll.js';
export { ScrollIntoView } from './ScrollIntoView.js';
export { ScrollLink } from './ScrollLink.js';
export { ScrollProvider } from './ScrollProvider.js';
export type { ScrollLinkProps } from '../shells/linkShell.js';
export type { ScrollIntoViewProps } from '../shells/triggerShell.js';
export type { ScrollProviderProps } from '../shells/useProvider.js';
export type { RestoreScrollProps } from '../shells/useRestorer.js';
