import { perAxis, perSide, SIDES, type Axis, type Box, type Point } from './axes.js';

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** A computed length in px: `8px`, `10%` or `calc(10% - 8px)`. `auto` is 0. */
export function toPixels(value: string, percentBase: number): number {
  let sum = 0;
  for (const [, number, unit] of value.replace(/ /g, '').matchAll(/(-?[\d.]+(?:e.\d+)?)(p|%)/g)) {
    sum += Number(number) * (unit === '%' ? percentBase / 100 : 1);
  }
  return sum;
}

/** The four longhands of a property such as `scroll-margin`. */
export const sidesOf = (style: CSSStyleDeclaration, property: string, percentBase?: Point): Box =>
  perSide((axis, end) =>
    toPixels(style.getPropertyValue(`${property}-${SIDES[axis][end]}`), percentBase?.[axis] ?? 0),
  );

export const blockAxisOf = (style: CSSStyleDeclaration): Axis =>
  /^[vs]/.test(style.writingMode) ? 'x' : 'y';

/** The axes on which writing starts at the right or at the bottom. */
export function backwardAxesOf(style: CSSStyleDeclaration): Point<boolean> {
  const mode = style.writingMode;
  return perAxis((axis) =>
    axis === blockAxisOf(style)
      ? /rl/.test(mode)
      : (style.direction === 'rtl') !== (mode === 'sideways-lr'),
  );
}

/**
 * Overrides styles until the returned function is called. A paused animation does that without
 * touching the `style` attribute, so there is nothing to restore and no mutation for anyone to see.
 */
export function overrideStyle(element: Element, styles: Keyframe): () => void {
  const animation = (element as Partial<Element>).animate?.([styles, styles], 1);
  animation?.pause();
  return () => animation?.cancel();
}
