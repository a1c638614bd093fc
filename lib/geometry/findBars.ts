import { now } from '../dom/frames.js';
import type { Cleanup } from '../dom/listen.js';
import { observeMutations, type MutationWatch } from '../dom/observe.js';
import { lineageOf, rootsOf } from '../dom/lineage.js';
import { isElement, matches } from '../dom/tree.js';
import { isFixedOrSticky } from './bars.js';
import { isPinnedInline, matchBarRules } from './barSelectors.js';
import { boxOf } from './box.js';
import { chainOf } from './chain.js';
import { portOf } from './port.js';
import { styleOf } from './style.js';

/** Bars are at the start or the end of what holds them. */
const EDGE_CHILDREN = 6;
const OUTLINE_SIZE = 100;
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
 * The elements that may be fixed or sticky, found without reading the style of every element. Style
 * sheets name nearly all. The outline leads to a header's own shadow root, and with hit tests it
 * stands in for a sheet that cannot be read; the result then holds only for this position.
 */
function findCandidates(target: Element): {
  elements: Element[];
  roots: Set<Node>;
  isComplete: boolean;
} {
  const outline = [...outlineAround(target)];
  const roots = new Set([...rootsOf(target), ...outline.flatMap((each) => each.shadowRoot ?? [])]);
  const found = [...roots].map(matchBarRules);
  const isComplete = found.every((each) => each.isComplete);
  const guesses = isComplete
    ? outline.filter((each) => each.shadowRoot ?? matches(each, 'dialog,[popover]'))
    : [...outline, ...hitEdges(target)];
  const elements = [...new Set([...found.flatMap((each) => each.matches), ...guesses])];
  return { elements, roots, isComplete };
}

/** Text, and the inline styles that animations write, make no new bar. */
const mayAddBar = ({ attributeName, addedNodes, target }: MutationRecord): boolean =>
  attributeName === 'style'
    ? isPinnedInline(target)
    : !!attributeName || [...addedNodes].some(isElement);

export interface BarFinder {
  /** The fixed and sticky elements that may cover `target`. */
  find(target: Element): Element[];
  /** The next `find` is to be exact, however soon it comes. */
  hurry(): void;
  stop: Cleanup;
}

/** Searches the document again only when it has changed, and in at most a twentieth of the time. */
export function createBarFinder(): BarFinder {
  let candidates: Element[] = [];
  let searched: unknown[] = [];
  let isStale = true;
  let keepUntil = 0;
  let watch: MutationWatch | undefined;

  return {
    find(target) {
      const start = now();
      const scope = [target.getRootNode(), target.ownerDocument.styleSheets?.length];
      watch?.flush();
      if (
        (isStale && start >= keepUntil) ||
        scope.some((each, index) => each !== searched[index])
      ) {
        const { elements, roots, isComplete } = findCandidates(target);
        [candidates, searched, isStale] = [elements, scope, !isComplete];
        watch?.();
        watch = observeMutations(roots, (records) => (isStale ||= records.some(mayAddBar)));
        keepUntil = start + (now() - start) * 20;
      }
      return candidates.filter((element) => isFixedOrSticky(styleOf(element)));
    },
    hurry() {
      keepUntil = 0;
    },
    stop() {
      watch?.();
      searched = [];
    },
  };
}
