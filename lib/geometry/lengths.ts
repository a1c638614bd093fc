import { isPage } from '../dom/tree.js';
import { perSide, SIDES, type Box, type Point } from './axes.js';

/**
 * A computed length in px. Browsers cannot resolve a percentage ahead of layout, so they leave it
 * in its `calc()`, `min()`, `max()` or `clamp()`. `auto` is 0.
 */
export function toPixels(value: string, percentBase: number, zoom = 1): number {
  const numberOf = (text: string): number =>
    (parseFloat(text) || 0) * (/%/.test(text) ? percentBase / 100 : /px/.test(text) ? zoom : 1);
  const sumOf = (text: string): number =>
    text
      .replace(/ - /g, ' + -1 * ')
      .split(' + ')
      .map((term) => term.split(' * ').reduce((product, each) => product * numberOf(each), 1))
      .reduce((sum, term) => sum + term, 0);

  const simpler = value.replace(/(\w*)\(([^()]*)\)/, (_, name: string, list: string) => {
    const [first = 0, ...rest] = list.split(',').map(sumOf);
    if (name === 'min') return String(Math.min(first, ...rest));
    return String(name === 'clamp' ? Math.max(first, Math.min(...rest)) : Math.max(first, ...rest));
  });
  return simpler === value ? sumOf(value) : toPixels(simpler, percentBase, zoom);
}

/** The four longhands of a property such as `scroll-margin`. */
export const sidesOf = (
  style: CSSStyleDeclaration,
  property: string,
  zoom?: number,
  percentBase?: Point,
): Box =>
  perSide((axis, end) =>
    toPixels(
      style.getPropertyValue(`${property}-${SIDES[axis][end]}`),
      percentBase?.[axis] ?? 0,
      zoom,
    ),
  );

/** A scroller's px for each px in an element's styles. CSS `zoom` leaves the viewport's alone. */
export const zoomOf = (element: Element, scroller: Element): number =>
  element.currentCSSZoom / (isPage(scroller) ? 1 : scroller.currentCSSZoom) || 1;
