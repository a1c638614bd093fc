// Not a client module: a Server Component could then neither read `easings` nor call a function.
export * from '../lib/core.js';

export type { AutoScrollContainerProps } from './markup/createAutoScrollContainer.js';
export { AutoScrollContainer } from './AutoScrollContainer.js';
export { KeepInView, type KeepInViewProps } from './KeepInView.js';
export { RestoreScroll, type RestoreScrollProps } from './RestoreScroll.js';
export {
  Scrollable,
  type ScrollableAnimation,
  type ScrollableProps,
  type ScrollableRenderProps,
} from './Scrollable.js';
export type { ScrollAreaProps } from './markup/createScrollArea.js';
export { ScrollArea } from './ScrollArea.js';
export { ScrollIntoView } from './ScrollIntoView.js';
export { ScrollLink } from './ScrollLink.js';
export { ScrollProvider } from './ScrollProvider.js';
export type { ScrollLinkProps } from './markup/createScrollLink.js';
export type { ScrollIntoViewProps } from './markup/createScrollIntoView.js';
export type { ScrollProviderProps } from './markup/useProvider.js';
export type { ScrollToParams } from '../lib/navigation/scrollAreas.js';
export type { ScrollToProps, ScrollToRenderProps } from './markup/useScrollToScope.js';
export { ScrollTo } from './ScrollTo.js';
export { ScrollToHOC } from './ScrollToHOC.js';
export type { StickToBottomProps } from './markup/createStickToBottom.js';
export { StickToBottom } from './StickToBottom.js';

export type { ElementCallback } from '../lib/react/types.js';
export type {
  AutoScrollAnimation,
  AutoScrollPosition,
  AutoScrollReport,
} from '../lib/forms/positions.js';
export {
  useElevator,
  type UseElevatorOptions,
  type UseElevatorResult,
} from '../lib/compat/useElevator.js';
export { useHeadings, type UseHeadingsOptions } from '../lib/headings/useHeadings.js';
export type { Heading } from '../lib/headings/readHeadings.js';
export { useKeepInView } from '../lib/lists/useKeepInView.js';
export { useReveal } from '../lib/lists/useReveal.js';
export {
  useScrollIntoView,
  type ScrollIntoViewParams,
  type UseScrollIntoViewOptions,
  type UseScrollIntoViewResult,
} from '../lib/compat/useScrollIntoView.js';
export { useScrollSpy, type UseScrollSpyOptions } from '../lib/spy/useScrollSpy.js';
export { useScrollState, type UseScrollStateOptions } from '../lib/state/useScrollState.js';
export { useScrollTo, type UseScrollToOptions } from '../lib/navigation/useScrollTo.js';
export {
  useStickToBottom,
  type StickToBottomOptions,
  type StickToBottomState,
  type UseStickToBottomOptions,
  type UseStickToBottomResult,
} from '../lib/chat/useStickToBottom.js';
export { useStickToBottomContext } from '../lib/chat/useStickToBottomContext.js';
export type { LinkOptions, ScrollRouter } from '../lib/history/router.js';
export type { ScrollMetrics, ScrollState } from '../lib/state/scrollState.js';
