import { lineageOf, rootsOf } from '../dom/tree.js';
import { isFixedOrSticky } from './bars.js';
import { matchBarRules } from './barSelectors.js';
import { boxOf } from './box.js';
import { chainOf } from './chain.js';
import { portOf } from './scroller.js';
import { styleOf } from './style.js';

/** Bars are at the start or the end of what holds them. */
const EDGE_CHILDREN = 6;
const OUTLINE_SIZE = 150;
const HIT_DEPTHS = [1, 33, 65, 97, 129];

function edgeChildrenOf(parent: ParentNode): Element[] {
  const edges = [];
  let [first, last] = [parent.firstElementChild, parent.lastElementChild];
  while (first && last && edges.length < 2 * EDGE_CHILDREN) {
    edges.push(first, last);
    [first, last] = [first.nextElementSibling, last.previousElementSibling];
  }
  return edges;
}

/** The target's ancestors, and the first few levels of what hangs off them. */
function outlineAround(target: Element): Set<Element> {
  const outline = new Set(lineageOf(target).reverse());
  const limit = outline.size + OUTLINE_SIZE;
  for (const element of outline) {
    if (outline.size > limit) break;
    if (element.localName !== 'head')
      for (const child of edgeChildrenOf(element)) outline.add(child);
  }
  return outline;
}

/** What is under the top and bottom edges of the target's scrollers now. */
function hitEdges(target: Element): Element[] {
  const { x } = boxOf(target);
  return chainOf(target).flatMap(({ scroller }) => {
    const { origin, size } = portOf(scroller);
    const page: Partial<Document> = scroller.ownerDocument;
    return HIT_DEPTHS.flatMap((depth) => [depth, size.y - depth])
      .flatMap((y) => page.elementsFromPoint?.((x[0] + x[1]) / 2, origin.y + y) ?? [])
      .flatMap(lineageOf);
  });
}

/**
 * The fixed and sticky elements that may cover `target`, found without reading the style of every
 * element. Style sheets name nearly all. The outline leads to a header's own shadow root, and with
 * hit tests it stands in for a sheet that cannot be read.
 */
export function findBars(target: Element): Element[] {
  const outline = [...outlineAround(target)];
  const roots = new Set([...rootsOf(target), ...outline.flatMap((each) => each.shadowRoot ?? [])]);
  const found = [...roots].map(matchBarRules);
  const hosts = outline.filter((each) => each.shadowRoot);
  const guesses = found.every((each) => each.isComplete)
    ? hosts
    : [...outline, ...hitEdges(target)];
  return [...new Set([...found.flatMap((each) => each.matches), ...guesses])].filter((element) =>
    isFixedOrSticky(styleOf(element)),
  );
}
