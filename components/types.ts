import type { ForwardRefExoticComponent, RefAttributes } from 'react';

/** A component that forwards its ref. */
export type WithRef<Props, Kind> = ForwardRefExoticComponent<Props & RefAttributes<Kind>>;

export interface AsChildProps {
  /**
   * Puts the behaviour on the one child element, in place of an element of the component's own.
   * @default false
   */
  asChild?: boolean | undefined;
}
