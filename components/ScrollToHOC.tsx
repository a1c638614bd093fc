'use client';

import type { ComponentType, FunctionComponent } from 'react';
import type { ScrollToRenderProps } from './markup/useScrollToScope.js';
import { ScrollTo } from './ScrollTo.js';

/** Wraps a component in a `ScrollTo`, and gives it `scrollTo`, `scroll` and `relative` as props. */
export function ScrollToHOC<Props extends object>(
  Component: ComponentType<Props>,
): FunctionComponent<Omit<Props, keyof ScrollToRenderProps>> {
  const Wrapped: FunctionComponent<Omit<Props, keyof ScrollToRenderProps>> = (props) => (
    <ScrollTo>{(injected) => <Component {...(props as Props)} {...injected} />}</ScrollTo>
  );
  Wrapped.displayName = `WithScrollToHOC(${Component.displayName || Component.name || 'Component'})`;
  return Wrapped;
}
