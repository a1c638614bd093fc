import { useEffect, useRef, type RefObject } from 'react';
import { reportUncaught } from '../../lib/dom/attempt.js';
import { isElement } from '../../lib/dom/tree.js';
import type { ScrollOptions } from '../../lib/engine/options/types.js';
import { VIEW_MARGIN } from '../../lib/forms/fields.js';
import { useAutoScroll, type EarlyForm } from '../../lib/forms/useAutoScroll.js';
import { perSide, SIDES } from '../../lib/geometry/axes.js';
import type { AutoScrollContainerProps } from '../markup/createAutoScrollContainer.js';
import { useValidFormProps } from './useValidFormProps.js';

export interface FormEffectsProps {
  props: AutoScrollContainerProps;
  contentRef: RefObject<HTMLElement | null>;
  spacerRef: RefObject<HTMLElement | null>;
  /** With `asChild`, the child's element once it is known. */
  child: Element | null | false;
  early?: EarlyForm;
}

const NO_ELEMENT =
  'react-scroll-kit: <AutoScrollContainer asChild> needs a child that gives its ref an element.';

/** All that an `AutoScrollContainer` does besides rendering. */
export function FormEffects({
  props,
  contentRef,
  spacerRef,
  child,
  early,
}: FormEffectsProps): null {
  const {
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
    revealInvalid,
    invalidSelector,
  } = useValidFormProps(props, child !== false);

  const hasReported = useRef(false);
  useEffect(() => {
    if (child === false || isElement(contentRef.current) || hasReported.current) return;
    hasReported.current = true;
    reportUncaught(new TypeError(NO_ELEMENT));
  });

  useAutoScroll(contentRef, spacerRef, {
    page: !!page,
    child,
    early,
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

  return null;
}
