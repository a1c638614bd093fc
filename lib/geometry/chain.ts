import { lineageOf } from '../dom/lineage.js';
import { isPage, matches } from '../dom/tree.js';
import { AXES, type Axis } from './axes.js';
import { styleOf } from './style.js';
import { rangeOf, viewSizeOf } from './view.js';

/** One of the scrollers around an element. */
export interface ScrollAncestor {
  scroller: Element;
  /** The box, if any, that sticks to this scroller and carries the element along. */
  sticky: Element | undefined;
  /** The scroller is a viewport, and the element is fixed to it. */
  fixed?: boolean;
}

/** jsdom computes '' for every property that a page leaves alone. */
const isSet = (value: string | undefined, initial = 'none'): boolean =>
  !!value && value !== initial;

const clips = (style: CSSStyleDeclaration): boolean =>
  /auto|scroll|hidden/.test(style.overflow + style.overflowX + style.overflowY);

function isScroller(element: Element, style = styleOf(element)): boolean {
  if (!clips(style) || NEVER_SCROLLING.includes(style.display)) return false;
  const { body, documentElement } = element.ownerDocument;
  if (element !== body) return 'offsetTop' in element || element.localName === 'foreignObject';
  // Body's overflow passes to the viewport, unless the root has its own or either is contained.
  const root = styleOf(documentElement);
  return (
    /auto|scroll|hidden|clip/.test(root.overflow) || isSet(root.contain) || isSet(style.contain)
  );
}

const TRANSFORMING = [
  'transform',
  'translate',
  'rotate',
  'scale',
  'perspective',
  'filter',
  'backdrop-filter',
];
const CONTAINING = ['paint', 'layout', 'strict', 'content'];
const NEVER_SCROLLING = [
  'inline',
  'contents',
  'table-row',
  'table-row-group',
  'table-header-group',
  'table-footer-group',
  'table-column-group',
];

/** Whether a box is the containing block of a descendant with this `position`. */
const isContainingBlock = (style: CSSStyleDeclaration, position: string): boolean =>
  !/absolute|fixed/.test(position) ||
  (position === 'absolute' && isSet(style.position, 'static')) ||
  TRANSFORMING.some(
    (property) => isSet(style.getPropertyValue(property)) || style.willChange?.includes(property),
  ) ||
  CONTAINING.some((keyword) => style.contain?.includes(keyword)) ||
  style.contentVisibility === 'auto' ||
  style.transformStyle === 'preserve-3d';

/** The scrollers that move `target`, innermost first, as far out as `limit`. */
export function chainOf(target: Element, limit?: Element): ScrollAncestor[] {
  const chain: ScrollAncestor[] = [];
  let position = '';
  let inTopLayer = false;
  let sticky: Element | undefined;

  for (const element of lineageOf(target)) {
    const style = styleOf(element);
    if (isPage(element)) {
      chain.push({ scroller: element, sticky, fixed: position === 'fixed' });
      position = '';
      inTopLayer = false;
      sticky = undefined;
    } else if (!inTopLayer && style.display !== 'contents' && isContainingBlock(style, position)) {
      if (element !== target && isScroller(element, style)) {
        chain.push({ scroller: element, sticky });
        sticky = undefined;
      }
      position = style.position;
      if (position === 'sticky') sticky = element;
      inTopLayer =
        /absolute|fixed/.test(position) &&
        matches(element, element.localName === 'dialog' ? ':modal' : '[popover]');
    }
    if (element === limit) break;
  }
  return chain;
}

const OVERFLOW = { x: 'overflowX', y: 'overflowY' } as const;

/** False for a box that only crops on this axis, such as a card with rounded corners. */
export const isOpenOn = (scroller: Element, axis: Axis): boolean =>
  isPage(scroller) ||
  /auto|scroll/.test(styleOf(scroller)[OVERFLOW[axis]] || styleOf(scroller).overflow);

/** False for a box that only crops. */
export const isMeantToScroll = (scroller: Element): boolean =>
  AXES.some((axis) => isOpenOn(scroller, axis));

/** Whether the reader can scroll it as it is now. */
export const isScrollable = (scroller: Element): boolean =>
  AXES.some((axis) => {
    if (!isOpenOn(scroller, axis)) return false;
    // `overflow-x: hidden` opens the other axis too. A wrapper that is far longer than the window,
    // with a few px poking out, is read by scrolling the page.
    const view = viewSizeOf(scroller.ownerDocument.documentElement)[axis];
    return rangeOf(scroller)[axis] > Math.max(0, viewSizeOf(scroller)[axis] - view);
  });

/** The first scroller around `target` that is meant to scroll, whether or not it overflows yet. */
export const nearestScrollerOf = (target: Element): Element | undefined =>
  chainOf(target).find(({ scroller }) =>
    AXES.some((axis) => isOpenOn(scroller, axis) || rangeOf(scroller)[axis] > 0),
  )?.scroller;

/** The scroller that `element` means: for the root or `body`, whichever one scrolls the page. */
export function scrollerFor(element: Element): Element {
  const { body, documentElement } = element.ownerDocument;
  if (element !== body && !isPage(element)) return element;
  return isScroller(body) && rangeOf(body).y > rangeOf(documentElement).y ? body : documentElement;
}
