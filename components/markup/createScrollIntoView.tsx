import {
  forwardRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { focusBefore } from '../../lib/dom/focusBefore.js';
import { observeMutations } from '../../lib/dom/observe.js';
import type { ScrollOptions } from '../../lib/engine/options/types.js';
import { CONTROL, missesControl } from '../../lib/navigation/missesControl.js';
import type { SelectorTrip } from '../../lib/navigation/scrollToSelector.js';
import { fiberOf } from '../../lib/react/fiber.js';
import type { Supply } from '../../lib/react/supply.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { useMergedRef } from '../../lib/react/useMergedRef.js';
import { useChild, useSlot } from '../../lib/react/useSlot.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import { splitProps } from './splitProps.js';
import type { AsChildProps, WithRef } from '../types.js';

/** The props of `ScrollIntoView`. Any others go to the `div`. */
export interface ScrollIntoViewProps
  extends ScrollOptions, AsChildProps, HTMLAttributes<HTMLElement> {
  /** The CSS selector of the target, looked up at the time of the click. */
  selector: string;
  /**
   * Aligns the target with the start of its scroller, whatever `block` a provider sets.
   * @default false
   */
  alignToTop?: boolean | undefined;
  /**
   * `behavior`, `block` and `inline`, as the platform takes them. Beats `smooth` and `alignToTop`.
   * @default none
   */
  scrollOptions?: ScrollIntoViewOptions | null | undefined;
}

/** Whether `element` needs a role and a tab stop of its own to be used by keyboard. */
function useIsButton(element: Element | null): boolean {
  const [isButton, setIsButton] = useState(false);
  useCommitEffect(() => {
    if (!element) return;
    const check = (): void =>
      setIsButton(
        !element.matches(CONTROL) &&
          !element.querySelector(`${CONTROL},[tabindex]:not([tabindex="-1"])`),
      );
    check();
    return observeMutations([element], check);
  }, [element]);
  return isButton;
}

/** Whether the click has passed a handler on its way up to the element that is hearing it. */
function hasHandlerInside({ nativeEvent, currentTarget }: MouseEvent): boolean {
  const path = nativeEvent.composedPath() as Node[];
  return path
    .slice(0, path.indexOf(currentTarget))
    .some((each) => fiberOf(each)?.memoizedProps.onClick);
}

/** All of `ScrollIntoView` that rendering needs. */
export const createScrollIntoView = (
  supply: Supply<unknown>,
  onTrigger: (trip: SelectorTrip) => void,
): WithRef<ScrollIntoViewProps, HTMLElement> =>
  forwardRef(function ScrollIntoView(props, ref) {
    const [options, { selector, alignToTop, scrollOptions, asChild, ...rest }] = splitProps(props);
    const registry = useRegistry();
    const [element, setElement] = useState<HTMLElement | null>(null);
    const child = useChild(props, 'ScrollIntoView');
    const isButton = useIsButton(element);

    // A supply fetches its code while anyone is waiting for it.
    useCommitEffect(() => supply(() => {}), []);

    function onClick(event: MouseEvent<HTMLElement>): void {
      const isBare = !asChild && !rest.className && !rest.style;
      if (missesControl(event.nativeEvent, event.currentTarget, isBare)) return;
      const focusedAtStart = focusBefore(event);
      if (rest.onClick) rest.onClick(event);
      if (event.defaultPrevented) return;
      const own = { ...options, focusedAtStart, source: event.currentTarget };
      const mayRender =
        !!rest.onClick ||
        !!child?.props.onClick ||
        typeof (child?.type ?? '') !== 'string' ||
        hasHandlerInside(event);
      onTrigger({ registry, selector, options: own, scrollOptions, alignToTop, mayRender });
    }

    function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
      if (rest.onKeyDown) rest.onKeyDown(event);
      const isPress = event.key === 'Enter' || event.key === ' ';
      // A native control turns these keys into a click by itself.
      if (!isPress || event.defaultPrevented || (event.target as Element).closest(CONTROL)) return;
      event.preventDefault();
      if (!event.repeat) event.currentTarget.click();
    }

    return useSlot(
      'div',
      child,
      { ...(isButton && { role: 'button', tabIndex: 0 }), ...rest, onClick, onKeyDown },
      useMergedRef(ref, setElement),
    );
  });
