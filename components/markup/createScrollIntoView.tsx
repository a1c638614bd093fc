import {
  forwardRef,
  useState,
  type FunctionComponent,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { focusBefore } from '../../lib/dom/focusBefore.js';
import { onAnyMutation } from '../../lib/dom/onAnyMutation.js';
import type { ScrollOptions } from '../../lib/engine/options/types.js';
import { CONTROL } from '../../lib/navigation/controls.js';
import type { missesControl } from '../../lib/navigation/missesControl.js';
import type { SelectorRequest } from '../../lib/navigation/scrollToSelector.js';
import { useCommitEffect } from '../../lib/react/useCommitEffect.js';
import { useMergedRef } from '../../lib/react/useMergedRef.js';
import { useChild } from '../../lib/react/useChild.js';
import { useSlot } from '../../lib/react/useSlot.js';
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
    return onAnyMutation(element, check);
  }, [element]);
  return isButton;
}

/** The markup of `ScrollIntoView`. It has no effects but the lazy entry's, which fetch its code. */
export const createScrollIntoView = (
  onTrigger: (request: SelectorRequest) => void,
  misses: typeof missesControl,
  Effects?: FunctionComponent,
): WithRef<ScrollIntoViewProps, HTMLElement> =>
  forwardRef(function ScrollIntoView(props, ref) {
    const [options, { selector, alignToTop, scrollOptions, asChild, ...rest }] = splitProps(props);
    const registry = useRegistry();
    const [element, setElement] = useState<HTMLElement | null>(null);
    const child = useChild(props, 'ScrollIntoView');
    const isButton = useIsButton(element);

    function onClick(event: MouseEvent<HTMLElement>): void {
      const isBare = !asChild && !rest.className && !rest.style;
      if (misses(event.nativeEvent, event.currentTarget, isBare)) return;
      const focusedAtStart = focusBefore(event);
      if (rest.onClick) rest.onClick(event);
      if (event.defaultPrevented) return;
      const own = { ...options, focusedAtStart, source: event.currentTarget };
      const hasHandler =
        !!rest.onClick || !!child?.props.onClick || typeof (child?.type ?? '') !== 'string';
      const path = event.nativeEvent.composedPath() as Node[];
      onTrigger({ registry, selector, options: own, scrollOptions, alignToTop, hasHandler, path });
    }

    function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
      if (rest.onKeyDown) rest.onKeyDown(event);
      const isPress = event.key === 'Enter' || event.key === ' ';
      // A native control turns these keys into a click by itself.
      if (!isPress || event.defaultPrevented || (event.target as Element).closest(CONTROL)) return;
      event.preventDefault();
      if (!event.repeat) event.currentTarget.click();
    }

    const button = useSlot(
      'div',
      child,
      { ...(isButton && { role: 'button', tabIndex: 0 }), ...rest, onClick, onKeyDown },
      useMergedRef(ref, setElement),
    );
    return (
      <>
        {button}
        {Effects && <Effects />}
      </>
    );
  });
