/** A physical axis. */
export type Axis = 'x' | 'y';

/** A value for each axis. */
export interface Point<Value = number> {
  x: Value;
  y: Value;
}

/** Lengths in px by physical side. A side left out is 0. */
export interface Sides {
  top?: number | undefined;
  right?: number | undefined;
  bottom?: number | undefined;
  left?: number | undefined;
}

/** 0 is the left or top end of an axis, 1 the right or bottom end. */
export type End = 0 | 1;
export type Span = [number, number];

/** Either the edges of a rectangle, or the room to leave at each of them. */
export type Box = Point<Span>;

export const AXES: readonly Axis[] = ['x', 'y'];
export const SIDES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

export const perAxis = <Value>(read: (axis: Axis) => Value): Point<Value> => ({
  x: read('x'),
  y: read('y'),
});

export const perSide = (read: (axis: Axis, end: End) => number): Box =>
  perAxis((axis) => [read(axis, 0), read(axis, 1)]);

export const crossOf = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export const lengthOf = (span: Span): number => span[1] - span[0];

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export const gap = (a: number, b: number): number => Math.abs(a - b);

export const union = (a: Box, b: Box): Box =>
  perSide((axis, end) => (end ? Math.max : Math.min)(a[axis][end], b[axis][end]));

export const shift = (box: Box, by: Point): Box =>
  perSide((axis, end) => box[axis][end] + by[axis]);

export const grow = (box: Box, room: Box): Box =>
  perSide((axis, end) => box[axis][end] + room[axis][end] * (end ? 1 : -1));

export const overlap = (a: Span, b: Span): Span => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
