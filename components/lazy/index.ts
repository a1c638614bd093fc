'use client';
export { RestoreScroll } from './RestoreScroll.js';
export { ScrollIntoView } from './ScrollIntoView.js';
export { ScrollLink } from './ScrollLink.js';
export { ScrollProvider } from './ScrollProvider.js';
export type { ScrollLinkProps } from '../markup/createScrollLink.js';
export type { ScrollIntoViewProps } from '../markup/createScrollIntoView.js';
export type { ScrollProviderProps } from '../markup/useProvider.js';
export type { RestoreScrollProps } from '../effects/RestoreEffects.js';
