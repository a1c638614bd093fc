export * from '../lib/core.js';

export { AutoScrollContainer, type AutoScrollContainerProps } from './AutoScrollContainer.js';
export { KeepInView, type KeepInViewProps } from './KeepInView.js';
export {
  Scrollable,
  type ScrollableAnimation,
  type ScrollableProps,
  type ScrollableRenderProps,
} from './Scrollable.js';
export { ScrollArea, type ScrollAreaProps } from './ScrollArea.js';
export { ScrollIntoView, type ScrollIntoViewProps } from './ScrollIntoView.js';
export { ScrollLink, type ScrollLinkProps } from './ScrollLink.js';
export { ScrollProvider, type ScrollProviderProps } from './ScrollProvider.js';
export {
  ScrollTo,
  type ScrollToParams,
  type ScrollToProps,
  type ScrollToRenderProps,
} from './ScrollTo.js';
export { ScrollToHOC } from './ScrollToHOC.js';
export { StickToBottom, type StickToBottomProps } from './StickToBottom.js';

export type { ElementCallback } from '../lib/hooks/types.js';
export type {
  AutoScrollAnimation,
  AutoScrollPosition,
  AutoScrollReport,
} from '../lib/hooks/useAutoScroll.js';
export {
  useElevator,
  type UseElevatorOptions,
  type UseElevatorResult,
} from '../lib/hooks/useElevator.js';
export { useKeepInView } from '../lib/hooks/useKeepInView.js';
export {
  useScrollIntoView,
  type ScrollIntoViewParams,
  type UseScrollIntoViewOptions,
  type UseScrollIntoViewResult,
} from '../lib/hooks/useScrollIntoView.js';
export { useScrollSpy, type UseScrollSpyOptions } from '../lib/hooks/useScrollSpy.js';
export { useScrollState, type UseScrollStateOptions } from '../lib/hooks/useScrollState.js';
export { useScrollTo, type UseScrollToOptions } from '../lib/hooks/useScrollTo.js';
export {
  useStickToBottom,
  type StickToBottomOptions,
  type StickToBottomState,
  type UseStickToBottomResult,
} from '../lib/hooks/useStickToBottom.js';
export type { LinkOptions, ScrollRouter } from '../lib/navigation/types.js';
export type { ScrollMetrics, ScrollState } from '../lib/watch/scrollState.js';
