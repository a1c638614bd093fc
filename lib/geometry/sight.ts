// What the reader can see of an element now. Only its own document is looked at, and only up and down.
import { isPage } from '../dom/tree.js';
import { lengthOf, type Box, type Span } from './axes.js';
import { coverOf } from './bars.js';
import { chainOf, isOpenOn } from './chain.js';
import { fromPort, portOf, toPort } from './port.js';
import { sticksOn } from './style.js';

/** The stretch of the window in which each scroller around `target` shows things, clear of `bars`. */
export function viewsAround(target: Element, box: Box, bars: Element[] = []): Span[] {
  return chainOf(target)
    .filter(({ scroller }) => scroller.ownerDocument === target.ownerDocument)
    .filter(({ scroller }) => isOpenOn(scroller, 'y'))
    .map(({ scroller, sticky, fixed }) => {
      const port = portOf(scroller);
      const over = sticksOn(sticky, 'y') || fixed ? [] : bars;
      const { y } = coverOf(over, target, toPort(box, port), scroller, port, !isPage(scroller));
      return fromPort({ x: [0, 0], y: [y[0], port.size.y - y[1]] }, port).y;
    });
}

/** The px by which `box` pokes out of `views`. Less than one is rounding, and counts as none. */
export function hiddenLengthOf({ y }: Box, views: Span[]): number {
  const px = Math.max(0, ...views.flatMap(([top, bottom]) => [top - y[0], y[1] - bottom]));
  return px < 1 ? 0 : px;
}

export const isOutOfSight = ({ y }: Box, views: Span[]): boolean =>
  views.some(([top, bottom]) => y[1] <= top || y[0] >= bottom);

export const fitsIn = ({ y }: Box, views: Span[]): boolean =>
  views.every((view) => lengthOf(y) <= lengthOf(view));
