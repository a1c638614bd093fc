'use client';

import { forwardRef, useRef, type HTMLAttributes } from 'react';
import {
  AMOUNT,
  EASING,
  FLAG,
  NUMBER,
  validate,
  type Rule,
} from '../lib/engine/options/validate.js';
import {
  useAutoScroll,
  type AutoScrollAnimation,
  type AutoScrollPosition,
  type AutoScrollReport,
} from '../lib/forms/useAutoScroll.js';
import { perSide, SIDES, type Sides } from '../lib/geometry/axes.js';
import { useMergedRef } from '../lib/react/useMergedRef.js';
import { useArea } from '../lib/registry/useArea.js';
import { scrollerStyle } from './scrollerStyle.js';
import type { WithRef } from './types.js';

/** The props of {@link AutoScrollContainer}. Any others go to the scroller. */
export interface AutoScrollContainerProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The class of the `div` around the content.
   * @default none
   */
  contentClass?: string | undefined;
  /**
   * The page is the scroller: the nearest pane around it that scrolls, or else the document. This is
   * then a plain block, with no voids unless margins are given.
   * @default false
   */
  page?: boolean | undefined;
  /**
   * Void above the content, as a fraction of the scroller's height.
   * @default 0.5
   */
  marginTop?: number | undefined;
  /**
   * Void below the content, as a fraction of the scroller's height.
   * @default 0.5
   */
  marginBottom?: number | undefined;
  /**
   * Void left of the content, as a fraction of the scroller's width.
   * @default 0
   */
  marginLeft?: number | undefined;
  /**
   * Void right of the content, as a fraction of the scroller's width.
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
   * Moves a focused field, by the least amount, inside `viewMargin` and clear of sticky bars.
   * @default true
   */
  autoScrollOnFocus?: boolean | undefined;
  /**
   * The inset that a focused field is kept inside, as fractions of the scroller.
   * @default 0.05 a side
   */
  viewMargin?: Sides | undefined;
  /**
   * ms to wait after a resize before the voids are recomputed.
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
   * After a failed submit, focuses and reveals the first wrong field, with its label and message.
   * @default true
   */
  revealInvalid?: boolean | undefined;
}

const SPACER = { position: 'relative', width: 1, height: 1, marginTop: -1 } as const;

const each = (names: string, rule: Rule): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule]));

function validateProps(props: AutoScrollContainerProps): void {
  const amounts = 'marginTop marginBottom marginLeft marginRight debouncingDelay keyboardPopDelay';
  const position = each('scrollX scrollY viewX viewY', NUMBER);
  validate(props, { ...each(amounts, AMOUNT), page: FLAG });
  validate(props.viewMargin, each('top right bottom left', NUMBER));
  validate(props.scrollPos, position);
  validate(props.smoothScroll, { ...position, duration: AMOUNT, smoothFunction: EASING });
}

/** A scroller for a form: room around the content, and the focused field always in view. */
export const AutoScrollContainer: WithRef<AutoScrollContainerProps, HTMLDivElement> =
  /* @__PURE__ */ forwardRef(function AutoScrollContainer(props, ref) {
    validateProps(props);
    const {
      contentClass,
      page,
      marginTop = page ? 0 : 0.5,
      marginBottom = page ? 0 : 0.5,
      marginLeft = 0,
      marginRight = 0,
      scrollPos,
      smoothScroll,
      setScrollPos,
      focus,
      setFocus,
      autoScrollOnFocus = true,
      viewMargin,
      debouncingDelay = 200,
      keyboardPopDelay = 1500,
      signature = 'data-auto-scroll-container-signature',
      revealInvalid = true,
      children,
      ...rest
    } = props;

    const contentRef = useRef<HTMLDivElement>(null);
    const spacerRef = useRef<HTMLDivElement>(null);

    useAutoScroll(contentRef, spacerRef, {
      page: !!page,
      margins: { x: [marginLeft, marginRight], y: [marginTop, marginBottom] },
      viewMargins: perSide((axis, end) => viewMargin?.[SIDES[axis][end]] ?? 0.05),
      scrollPos,
      smoothScroll,
      setScrollPos,
      focused: focus?.element,
      setFocus,
      autoScrollOnFocus,
      revealInvalid,
      debouncingDelay,
      keyboardPopDelay,
    });

    return (
      <div
        {...rest}
        {...{ [signature]: '' }}
        ref={useMergedRef(ref, useArea(page ? undefined : rest.id, true))}
        style={page ? rest.style : scrollerStyle(rest.style)}
      >
        <div ref={contentRef} className={contentClass}>
          {children}
        </div>
        {marginLeft + marginRight > 0 && <div ref={spacerRef} aria-hidden style={SPACER} />}
      </div>
    );
  });
