import { forAllCopies } from '../dom/forAllCopies.js';
import type { Point } from '../geometry/axes.js';

/** Where a new page starts in a scroller that has margins. A chat gives nothing, and is left alone. */
export const starts: WeakMap<Element, () => Point | undefined> = /* @__PURE__ */ forAllCopies(
  'starts',
  /* @__PURE__ */ new WeakMap(),
);
