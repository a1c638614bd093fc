import { lineageOf, parentOf } from '../dom/lineage.js';
import { childrenOf, contains, isElement } from '../dom/tree.js';
import { findAnchors } from './keepReading.js';

export const countElements = (node: Node): number =>
  isElement(node) ? node.getElementsByTagName('*').length : 0;

/** Of `inner` and what it is in, the one with the most siblings, which is a row of the list. */
function rowAround(inner: Element, content: Element): Element {
  const lineage = lineageOf(inner);
  const siblings = (each: Element): number => parentOf(each)?.childElementCount ?? 0;
  return lineage
    .slice(0, Math.max(1, lineage.indexOf(content)))
    .reduce((best, each) => (siblings(each) >= siblings(best) ? each : best));
}

/**
 * Whether `changes` have swapped the rows before `named` for others, or without it all the rows.
 * The first, middle and last are asked, since a heading may stay and a divider may be new.
 */
export function wereRowsReplaced(
  scroller: Element,
  content: Element,
  named: Element | undefined,
  changes: MutationRecord[],
): boolean {
  const inner = named ?? findAnchors(scroller, content)[0];
  if (!inner) return true;
  const row = rowAround(inner, content);
  const all = childrenOf(parentOf(row) ?? content);
  const rows = named ? all.slice(0, all.indexOf(row) || 1) : all;
  // Rows whose key is their index keep their elements, and change their id.
  const isNew = (each: Element): boolean =>
    changes.some(({ target, attributeName, addedNodes }) =>
      attributeName === 'id'
        ? contains(each, target)
        : [...addedNodes].some((node) => contains(node, each)),
    );
  const indexes = new Set([0, rows.length >> 1, rows.length - 1]);
  const asked = [...indexes].flatMap((index) => rows[index] ?? []);
  return asked.filter(isNew).length > asked.length / 2;
}
