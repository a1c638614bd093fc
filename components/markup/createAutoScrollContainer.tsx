import { forwardRef, useRef, useState, type FunctionComponent, type HTMLAttributes } from 'react';
import type { ScrollOptions } from '../../lib/engine/options/types.js';
import type {
  AutoScrollAnimation,
  AutoScrollPosition,
  AutoScrollReport,
} from '../../lib/forms/positions.js';
import type { Sides } from '../../lib/geometry/axes.js';
import { onlyChildOf } from '../../lib/react/onlyChildOf.js';
import { useMergedRef } from '../../lib/react/useMergedRef.js';
import { joinClasses, useSlot } from '../../lib/react/useSlot.js';
import { useArea } from '../../lib/registry/useArea.js';
import type { FormEffectsProps } from '../effects/FormEffects.js';
import type { WithRef } from '../types.js';
import { scrollerStyle } from './scrollerStyle.js';

/** The props of {@link AutoScrollContainer}. Any others go to the scroller. */
export interface AutoScrollContainerProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The class of the `div` around the content.
   * @default none
   */
  contentClass?: string | undefined;
  /**
   * The page is the scroller: the nearest pane around it that scrolls, or else the document. This is
   * then a plain block, with no margins unless they are given.
   * @default false
   */
  page?: boolean | undefined;
  /**
   * With `page`: puts the behaviour on the one child element, such as the `form`, and adds none.
   * @default false
   */
  asChild?: boolean | undefined;
  /**
   * Blank space above the content, as a fraction of the scroller's height.
   * @default 0.5
   */
  marginTop?: number | undefined;
  /**
   * Blank space below the content, as a fraction of the scroller's height.
   * @default 0.5
   */
  marginBottom?: number | undefined;
  /**
   * Blank space left of the content, as a fraction of the scroller's width.
   * @default 0
   */
  marginLeft?: number | undefined;
  /**
   * Blank space right of the content, as a fraction of the scroller's width.
   * @default 0
   */
  marginRight?: number | undefined;
  /**
   * Jumps here at mount and when its values change. On resize the content at `viewY` stays there.
   * @default { scrollY: 0, viewY: 0.1, scrollX: 0, viewX: 0.1 }
   */
  scrollPos?: AutoScrollPosition | null | undefined;
  /**
   * Animates here at mount and when its values change.
   * @default none
   */
  smoothScroll?: AutoScrollAnimation | null | undefined;
  /**
   * Gets each new position. Feeding it back as `scrollPos` moves nothing.
   * @default none
   */
  setScrollPos?: ((position: AutoScrollReport) => void) | undefined;
  /**
   * Focuses and reveals its element. A null element does nothing.
   * @default none
   */
  focus?: { element?: HTMLElement | null | undefined } | null | undefined;
  /**
   * Gets `{ element }` on focus and null on blur. Feeding it back as `focus` moves nothing.
   * @default none
   */
  setFocus?: ((focus: { element: HTMLElement } | null) => void) | undefined;
  /**
   * Shows the field that Tab goes to, and a focused one that is hidden, by the least move.
   * @default true
   */
  autoScrollOnFocus?: boolean | undefined;
  /**
   * The room left between a field that is shown and the edge or a bar, as fractions of the scroller.
   * @default 0.05 a side
   */
  viewMargin?: Sides | undefined;
  /**
   * ms to wait after a resize before the margins are recomputed.
   * @default 200
   */
  debouncingDelay?: number | undefined;
  /**
   * For how many ms after a focus the on-screen keyboard's own scrolling is corrected.
   * @default 1500
   */
  keyboardPopDelay?: number | undefined;
  /**
   * The name of an attribute that marks the scroller.
   * @default 'data-auto-scroll-container-signature'
   */
  signature?: string | undefined;
  /**
   * After a refused submit, focuses and shows the first wrong field, with its label and message.
   * Scroll options say how, as for `scrollToInvalid`.
   * @default true
   */
  revealInvalid?: boolean | ScrollOptions | undefined;
  /**
   * A CSS selector for more that marks a field as wrong. It may match the field, or a wrapper or
   * label of it. A match with no field is a message for the whole form.
   * @default none
   */
  invalidSelector?: string | undefined;
}

const SPACER = { position: 'relative', width: 1, height: 1, marginTop: -1 } as const;

/** The markup of `AutoScrollContainer`. Its effects check the props. */
export const createAutoScrollContainer = (
  Effects: FunctionComponent<FormEffectsProps>,
): WithRef<AutoScrollContainerProps, HTMLDivElement> =>
  forwardRef(function AutoScrollContainer(props, ref) {
    const {
      contentClass,
      page,
      marginTop,
      marginBottom,
      marginLeft = 0,
      marginRight = 0,
      scrollPos,
      smoothScroll,
      setScrollPos,
      focus,
      setFocus,
      autoScrollOnFocus,
      viewMargin,
      debouncingDelay,
      keyboardPopDelay,
      signature = 'data-auto-scroll-container-signature',
      revealInvalid,
      invalidSelector,
      asChild,
      children,
      ...rest
    } = props;
    const isInPage = page === true;
    const contentRef = useRef<HTMLDivElement>(null);
    const spacerRef = useRef<HTMLDivElement>(null);
    const [slotted, setSlotted] = useState<Element | null>(null);
    const child = asChild && isInPage ? onlyChildOf(children) : undefined;
    const areaRef = useArea(isInPage ? undefined : rest.id, true);
    const childRef = useMergedRef<HTMLDivElement>(contentRef, setSlotted);
    const container = useSlot(
      'div',
      child,
      {
        ...rest,
        [signature]: '',
        className: child ? joinClasses(rest.className, contentClass) : rest.className,
        style: isInPage ? rest.style : scrollerStyle(rest.style),
        children: (
          <>
            <div ref={contentRef} className={contentClass}>
              {children}
            </div>
            {(marginLeft > 0 || marginRight > 0) && (
              <div ref={spacerRef} aria-hidden style={SPACER} />
            )}
          </>
        ),
      },
      useMergedRef(ref, child ? childRef : areaRef),
    );
    // After the container, whose ref is attached by then.
    return (
      <>
        {container}
        <Effects {...{ props, contentRef, spacerRef }} child={!!child && slotted} />
      </>
    );
  });
