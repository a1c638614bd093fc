import { isPage } from '../dom/tree.js';
import type { Framing } from '../geometry/aim.js';
import {
  lengthOf,
  overlap,
  perAxis,
  perSide,
  union,
  type Box,
  type Span,
} from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { toPort } from '../geometry/port.js';
import { visualBoxOf } from '../geometry/visualViewport.js';

/**
 * Shows a field in the part of each scroller that can be seen, `margins` (fractions of that part)
 * inside `owner`, and with as many of its companions as fit. One that `isAligned` has the page move
 * too, so how much of a pane can be seen now says nothing of where it will end.
 */
export const fieldFraming =
  (
    field: Element,
    owner: Element,
    margins: Box,
    companions: () => Element[],
    isAligned?: boolean,
  ): Framing =>
  ({ scroller, port, bound, target, view }) => {
    const visual = (!isAligned || isPage(scroller)) && visualBoxOf(scroller);
    const now = toPort(boxOf(field), port);

    const room = perAxis((axis) => {
      const fits = (span: Span): boolean => lengthOf(span) >= lengthOf(target[axis]);
      const whole: Span = [0, port.size[axis]];
      const clipped = visual ? overlap(whole, toPort(visual, port)[axis]) : whole;
      const seen = fits(overlap(clipped, view[axis])) ? clipped : whole;
      const [before, after] = scroller === owner ? margins[axis] : [0, 0];
      const inset: Span = [seen[0] + before * lengthOf(seen), seen[1] - after * lengthOf(seen)];
      return overlap(view[axis], inset);
    });

    // The room that is asked for around the field, such as for a header, is wanted around them too.
    const margin = perSide((axis, end) => target[axis][end] - bound[axis][end]);
    const shown = companions().reduce((box, companion) => {
      // Inner scrollers are going to move the field, and its companions with it.
      const drawn = toPort(boxOf(companion), port);
      const placed = perSide(
        (axis, end) => drawn[axis][end] + bound[axis][0] - now[axis][0] + margin[axis][end],
      );
      const both = union(box, placed);
      return perAxis((axis) => (lengthOf(both[axis]) <= lengthOf(room[axis]) ? both : box)[axis]);
    }, target);
    return { target: shown, view: room };
  };
