import { forAllCopies } from '../dom/forAllCopies.js';
import type { Cleanup } from '../dom/listen.js';
import { lineageOf } from '../dom/lineage.js';
import type { RunOptions } from '../engine/options/types.js';
import { presenting } from '../engine/target/presenters.js';
import { boxOf } from '../geometry/box.js';
import { labelsOf, messagesOf, shownWith } from './companions.js';
import { fieldFraming, type ViewMargins } from './fieldFraming.js';
import { isLinkedField } from './fields.js';

/** By the box that holds its fields, the margins of each container. */
const containers = /* @__PURE__ */ forAllCopies(
  'form margins',
  new WeakMap<Element, () => ViewMargins>(),
);

/** The `viewMargin` of the nearest container around `field`. */
export const viewMarginsAround = (field: Element): ViewMargins | undefined =>
  lineageOf(field)
    .map((box) => containers.get(box))
    .find(Boolean)?.();

/** Only a scroll that gives a field the focus is a link to it. */
function optionsFor(target: Element, options: RunOptions): RunOptions {
  const viewMargins = options.focus && isLinkedField(target) && viewMarginsAround(target);
  if (!viewMargins) return options;
  const framing = fieldFraming({
    box: () => boxOf(target),
    companions: () => shownWith(target, [...labelsOf(target), ...messagesOf(target)]),
    viewMargins: () => viewMargins,
    isAligned: true,
  });
  return { ...options, offset: options.offset || 'auto', framing };
}

/** Has a link to a field in `box`, as in an error summary, show what a refused submit does. */
export function presentFields(box: Element, viewMargins: () => ViewMargins): Cleanup {
  presenting.optionsFor = optionsFor;
  containers.set(box, viewMargins);
  return () => containers.delete(box);
}
