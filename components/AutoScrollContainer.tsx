'use client';

import { forwardRef, useEffect, useRef, useState, type HTMLAttributes } from 'react';
import { reportUncaught } from '../lib/dom/attempt.js';
import { isElement } from '../lib/dom/tree.js';
import type { ScrollOptions } from '../lib/engine/options/types.js';
import {
  AMOUNT,
  CALLBACK,
  EASING,
  FLAG,
  NUMBER,
  OPTION_RULES,
  SELECTOR,
  type Rule,
} from '../lib/engine/options/validate.js';
import { VIEW_MARGIN } from '../lib/forms/fields.js';
import {
  useAutoScroll,
  type AutoScrollAnimation,
  type AutoScrollPosition,
  type AutoScrollReport,
} from '../lib/forms/useAutoScroll.js';
import { perSide, SIDES, type Sides } from '../lib/geometry/axes.js';
import { useMergedRef } from '../lib/react/useMergedRef.js';
import { joinClasses, onlyChildOf, useSlot } from '../lib/react/useSlot.js';
import { nullsOf, useValid } from '../lib/react/useValid.js';
import { useArea } from '../lib/registry/useArea.js';
import { scrollerStyle } from './markup/scrollerStyle.js';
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
   * With `page`: puts the behaviour on the one child element, such as the `form`, and adds none.
   * @default false
   */
  asChild?: boolean | undefined;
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

const NO_ELEMENT =
  'react-scroll-kit: <AutoScrollContainer asChild> needs a child that gives its ref an element.';

const SPACER = { position: 'relative', width: 1, height: 1, marginTop: -1 } as const;

const each = (names: string, rule: Rule): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule]));

const POSITION_RULES = /* @__PURE__ */ each('scrollX scrollY viewX viewY', NUMBER);
const AMOUNTS = 'marginTop marginBottom marginLeft marginRight debouncingDelay keyboardPopDelay';

/** The props, and the values inside them, that keep their rules. */
function useValidProps(given: AutoScrollContainerProps): AutoScrollContainerProps {
  const props = useValid(given, {
    ...each(AMOUNTS, AMOUNT),
    ...each('setScrollPos setFocus', CALLBACK),
    page: FLAG,
    revealInvalid: [
      'true, false or scroll options',
      (value) => /boolean|object/.test(typeof value),
    ],
    invalidSelector: SELECTOR,
    asChild: [
      'false, unless there is page and exactly one child element',
      (value) => !value || (!!given.page && !!onlyChildOf(given.children)),
    ],
  });
  const nulls = nullsOf(given);
  const { revealInvalid = true } = { ...props, ...nulls };
  const reveal = useValid(typeof revealInvalid === 'object' ? revealInvalid : {}, OPTION_RULES);
  const scrollPos = useValid(props.scrollPos, POSITION_RULES);
  const smoothScroll = useValid(props.smoothScroll, {
    ...POSITION_RULES,
    duration: AMOUNT,
    smoothFunction: EASING,
  });
  return {
    ...props,
    ...nulls,
    revealInvalid: revealInvalid && reveal,
    viewMargin: useValid(props.viewMargin, each('top right bottom left', NUMBER)),
    scrollPos: props.scrollPos && scrollPos,
    smoothScroll: props.smoothScroll && smoothScroll,
  };
}

/** A scroller for a form: room around the content, and the focused field always in view. */
export const AutoScrollContainer: WithRef<AutoScrollContainerProps, HTMLDivElement> =
  /* @__PURE__ */ forwardRef(function AutoScrollContainer(props, ref) {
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
      revealInvalid,
      invalidSelector,
      asChild,
      children,
      ...rest
    } = useValidProps(props);

    const contentRef = useRef<HTMLDivElement>(null);
    const spacerRef = useRef<HTMLDivElement>(null);

    const [slotted, setSlotted] = useState<Element | null>(null);
    const child = asChild && page ? onlyChildOf(children) : undefined;

    const hasReported = useRef(false);
    useEffect(() => {
      if (!child || isElement(contentRef.current) || hasReported.current) return;
      hasReported.current = true;
      reportUncaught(new TypeError(NO_ELEMENT));
    });

    useAutoScroll(contentRef, spacerRef, {
      page: !!page,
      child: !!child && slotted,
      margins: { x: [marginLeft, marginRight], y: [marginTop, marginBottom] },
      viewMargins: perSide((axis, end) => viewMargin?.[SIDES[axis][end]] ?? VIEW_MARGIN),
      scrollPos,
      smoothScroll,
      setScrollPos,
      focused: focus?.element,
      setFocus,
      autoScrollOnFocus,
      revealInvalid: revealInvalid as ScrollOptions | false,
      invalidSelector,
      debouncingDelay,
      keyboardPopDelay,
    });

    const areaRef = useArea(page ? undefined : rest.id, true);
    const childRef = useMergedRef<HTMLDivElement>(contentRef, setSlotted);
    return useSlot(
      'div',
      child,
      {
        ...rest,
        [signature]: '',
        className: child ? joinClasses(rest.className, contentClass) : rest.className,
        style: page ? rest.style : scrollerStyle(rest.style),
        children: (
          <>
            <div ref={contentRef} className={contentClass}>
              {children}
            </div>
            {marginLeft + marginRight > 0 && <div ref={spacerRef} aria-hidden style={SPACER} />}
          </>
        ),
      },
      useMergedRef(ref, child ? childRef : areaRef),
    );
  });
