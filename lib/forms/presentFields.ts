import { forAllCopies } from '../dom/forAllCopies.js';
import type { Cleanup } from '../dom/listen.js';
import { lineageOf } from '../dom/lineage.js';
import type { RunOptions } from '../engine/options/types.js';
import { presenting } from '../engine/target/presenters.js';
import type { Framing } from '../geometry/aim.js';
import { isLinkedField } from './fields.js';

/** By the box that holds them, how to frame the fields of each form. */
const framings = /* @__PURE__ */ forAllCopies(
  'fields',
  new WeakMap<Element, (field: Element) => Framing>(),
);

/** Only a scroll that gives a field the focus is a link to it. */
function optionsFor(target: Element, options: RunOptions): RunOptions {
  const boxes = options.focus && isLinkedField(target) ? lineageOf(target) : [];
  const framingOf = boxes.map((box) => framings.get(box)).find(Boolean);
  if (!framingOf) return options;
  return { ...options, offset: options.offset || 'auto', framing: framingOf(target) };
}

/** Has a link to a field in `box`, as in an error summary, show what a failed submit does. */
export function presentFields(box: Element, framingOf: (field: Element) => Framing): Cleanup {
  presenting.optionsFor = optionsFor;
  framings.set(box, framingOf);
  return () => framings.delete(box);
}
