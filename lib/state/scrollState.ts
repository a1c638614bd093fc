import { cancelFrame, requestFrame } from '../dom/frames.js';
import { isShallowEqual } from '../dom/isShallowEqual.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { createTimer } from '../dom/timer.js';
import { builtIn } from '../dom/builtIn.js';
import { childrenOf, isElement, isPage } from '../dom/tree.js';
import { perAxis, perSide, type Point } from '../geometry/axes.js';
import { isAtEdge, positionOf, rangeOf, signsOf, SLACK, viewSizeOf } from '../geometry/view.js';
import { onViewResize } from '../geometry/visualViewport.js';
import { onScroll } from '../reader/onScroll.js';

/** A scroller's position and sizes, in px. */
export interface ScrollMetrics {
  scrollX: number;
  scrollY: number;
  scrollWidth: number;
  scrollHeight: number;
  clientWidth: number;
  clientHeight: number;
  /** How far it can scroll. */
  max: Point;
  /** The signed length of the latest move. It stays when scrolling stops. */
  distance: Point;
  /** The sign of `distance`: 1 is down or right. */
  direction: Point;
}

/** What `useScrollState` gives. */
export interface ScrollState extends ScrollMetrics {
  /** From 0, where the scroller starts, to 1 at its other end. */
  progress: Point;
  /** True until it has not moved for 150 ms. */
  isScrolling: boolean;
  /** True for each edge that has been reached. */
  edges: { top: boolean; right: boolean; bottom: boolean; left: boolean };
}

const ZERO = { x: 0, y: 0 };
const STILL_MS = 150;

/** The state on the server, and until there is a scroller. */
export const EMPTY_STATE: ScrollState = {
  scrollX: 0,
  scrollY: 0,
  scrollWidth: 0,
  scrollHeight: 0,
  clientWidth: 0,
  clientHeight: 0,
  max: ZERO,
  distance: ZERO,
  direction: ZERO,
  progress: ZERO,
  isScrolling: false,
  edges: { top: false, right: false, bottom: false, left: false },
};

/** Keeps `previous`, and each of its parts, wherever nothing has changed. */
function readState(scroller: Element, previous: ScrollState, isScrolling: boolean): ScrollState {
  const keep = <Value>(old: Value, fresh: Value): Value =>
    isShallowEqual(old, fresh) ? old : fresh;
  const at = positionOf(scroller);
  const size = viewSizeOf(scroller);
  const max = rangeOf(scroller);
  const signs = signsOf(scroller);
  const reached = perSide((axis, end) => Number(isAtEdge(scroller, axis, end)));
  const { x, y } = reached;
  const progress = perAxis((axis) => {
    const along = at[axis] * signs[axis];
    if (max[axis] <= 0 || along <= 0) return 0;
    return reached[axis][signs[axis] > 0 ? 1 : 0] ? 1 : along / max[axis];
  });
  const before = { x: previous.scrollX, y: previous.scrollY };
  const moved = perAxis((axis) => {
    const length = at[axis] - before[axis];
    // The last of a bounce is no change of direction.
    return progress[axis] === 1 && Math.abs(length) <= SLACK && previous.progress[axis] === 1
      ? 0
      : length;
  });
  const distance = previous !== EMPTY_STATE && (moved.x || moved.y) ? moved : previous.distance;

  return keep(previous, {
    scrollX: at.x,
    scrollY: at.y,
    scrollWidth: size.x + max.x,
    scrollHeight: size.y + max.y,
    clientWidth: size.x,
    clientHeight: size.y,
    max: keep(previous.max, max),
    distance: keep(previous.distance, distance),
    direction: keep(
      previous.direction,
      perAxis((axis) => Math.sign(distance[axis])),
    ),
    progress: keep(previous.progress, progress),
    isScrolling,
    edges: keep(previous.edges, { top: !!y[0], right: !!x[1], bottom: !!y[1], left: !!x[0] }),
  });
}

/** Reports a scroller's state now, and then at most once a frame when it has changed. */
export function watchScrollState(
  scroller: Element,
  onChange: (state: ScrollState, hasMoved: boolean) => void,
): Cleanup {
  const parents = isPage(scroller) ? [scroller, scroller.ownerDocument.body] : [scroller];
  let state = EMPTY_STATE;

  function sample(): void {
    const before = state;
    state = readState(scroller, before, scrolling.isSet());
    const hasMoved = state.scrollX !== before.scrollX || state.scrollY !== before.scrollY;
    if (state !== before) onChange(state, hasMoved && before !== EMPTY_STATE);
  }
  const sampleSoon = (): void => requestFrame(sample, scroller);
  const scrolling = createTimer(sampleSoon);

  // Nothing reports a change of scroll size, but it comes from a child's size or from a mutation.
  const sizes = observeSizes(
    parents.flatMap((parent) => [parent, ...childrenOf(parent)]),
    sampleSoon,
  );
  const isWatched = (element: Element): boolean =>
    parents.some((parent) => parent === element || parent === builtIn(element, 'parentElement'));

  function onMutations(records: MutationRecord[]): void {
    for (const { target, addedNodes, removedNodes } of records) {
      if (!parents.includes(target as Element)) continue;
      for (const child of [...removedNodes, ...addedNodes].filter(isElement)) {
        sizes[isWatched(child) ? 'add' : 'remove'](child);
      }
    }
    sampleSoon();
  }

  sample();
  return combine(
    onScroll(scroller, () => {
      scrolling.set(STILL_MS);
      sampleSoon();
    }),
    onViewResize(scroller, sampleSoon),
    observeMutations([scroller], onMutations),
    sizes,
    () => {
      scrolling.clear();
      cancelFrame(sample);
    },
  );
}
