import { isPage } from '../dom/tree.js';
import type { Framing } from '../geometry/aim.js';
import {
  clamp,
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
import { sticksOn } from '../geometry/style.js';
import { visualBoxOf } from '../geometry/visualViewport.js';

/** The room to keep around a field in `scroller`, as fractions of what can be seen of that. */
export interface ViewMargins {
  scroller: Element;
  margins: Box;
}

export interface FieldFrame {
  /** The field, or its caret. */
  box(): Box;
  companions(): Element[];
  viewMargins(): ViewMargins | undefined;
  /** The page is to move too, so how much of a pane can be seen now says nothing of where it will end. */
  isAligned?: boolean;
}

/** Shows a field in the part of each scroller that can be seen, with as many companions as fit. */
export const fieldFraming =
  ({ box, companions, viewMargins, isAligned }: FieldFrame): Framing =>
  ({ scroller, port, bound, target, view, cover, sticky }) => {
    const whole = perAxis((axis): Span => [0, port.size[axis]]);
    // Scrolling brings what sticks no further in.
    const frame = (shown: Box, room: Box) => ({
      target: perAxis((axis) => (sticksOn(sticky, axis) ? bound : shown)[axis]),
      view: perAxis((axis) => (sticksOn(sticky, axis) ? whole : room)[axis]),
    });

    const visual = (!isAligned || isPage(scroller)) && visualBoxOf(scroller);
    const seen = perAxis((axis) => {
      const clipped = visual ? overlap(whole[axis], toPort(visual, port)[axis]) : whole[axis];
      const fits = lengthOf(overlap(clipped, view[axis])) >= lengthOf(target[axis]);
      return fits ? clipped : whole[axis];
    });
    const room = perAxis((axis) => overlap(view[axis], seen[axis]));

    // The room that is asked for around the field, such as by an offset, is wanted around them too.
    const asked = perSide((axis, end) => target[axis][end] - bound[axis][end]);
    const now = toPort(box(), port);
    const shown = companions().reduce((box, companion) => {
      // Inner scrollers are going to move the field, and its companions with it.
      const drawn = toPort(boxOf(companion), port);
      const placed = perSide(
        (axis, end) => drawn[axis][end] + bound[axis][0] - now[axis][0] + asked[axis][end],
      );
      const both = union(box, placed);
      return perAxis((axis) => (lengthOf(both[axis]) <= lengthOf(room[axis]) ? both : box)[axis]);
    }, target);

    const own = viewMargins();
    if (own?.scroller !== scroller) return frame(shown, room);
    const inset = perSide((axis, end) => {
      const inward = end ? -1 : 1;
      const bar = whole[axis][end] + (isAligned ? 0 : inward * cover[axis][end]);
      const edge = (end ? Math.min : Math.max)(bar, seen[axis][end]);
      const line = edge + inward * own.margins[axis][end] * lengthOf(seen[axis]);
      return Math.max(0, inward * (line + asked[axis][end] - room[axis][end]));
    });
    return frame(
      shown,
      perAxis((axis) => {
        // The margins give way to what they are around.
        const [before, after] = inset[axis];
        const spare = lengthOf(room[axis]) - lengthOf(shown[axis]);
        const share = clamp(spare / (before + after) || 0, 0, 1);
        return [room[axis][0] + before * share, room[axis][1] - after * share];
      }),
    );
  };
