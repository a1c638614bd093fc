import { perAxis, SIDES, type Axis, type Point } from './axes.js';

export const styleOf = (element: Element): CSSStyleDeclaration => window.getComputedStyle(element);

/** Whether `sticky` sticks on this axis. A frozen column does not, up and down. */
export const sticksOn = (sticky: Element | undefined, axis: Axis): boolean =>
  !!sticky && SIDES[axis].some((side) => /\d/.test(styleOf(sticky)[side]));

export const blockAxisOf = (style: CSSStyleDeclaration): Axis =>
  /^(vertical|sideways)/.test(style.writingMode) ? 'x' : 'y';

/** The axes on which writing starts at the right or at the bottom. */
export function backwardAxesOf(style: CSSStyleDeclaration): Point<boolean> {
  const mode = style.writingMode;
  return perAxis((axis) =>
    axis === blockAxisOf(style)
      ? /rl/.test(mode)
      : (style.direction === 'rtl') !== (mode === 'sideways-lr'),
  );
}

/** The axes that a box's own transforms turn around, as an inverted list's do. */
export function mirroredAxesOf({ transform, scale, rotate }: CSSStyleDeclaration): Point<boolean> {
  const numbersOf = (text = ''): number[] => text.match(/-?\b\d[\d.e+-]*/g)?.map(Number) ?? [];
  const matrix = numbersOf(transform);
  const factors = numbersOf(scale);
  const drawn = { x: matrix[0], y: matrix[matrix.length > 6 ? 5 : 3] };
  const scaled = { x: factors[0], y: factors[1] ?? factors[0] };
  const turn = /^-?180deg/.test(rotate) ? -1 : 1;
  return perAxis((axis) => (drawn[axis] ?? 1) * (scaled[axis] ?? 1) * turn < 0);
}
