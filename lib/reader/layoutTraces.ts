import { combine, type Cleanup } from '../dom/listen.js';
import { lineageOf, rootsOf } from '../dom/lineage.js';
import { observeMutations } from '../dom/observe.js';
import { contains, isElement, isPage } from '../dom/tree.js';
import { lengthOf, type Span } from '../geometry/axes.js';
import { rectOf } from '../geometry/box.js';
import { viewSizeOf } from '../geometry/view.js';
import { onViewResize } from '../geometry/visualViewport.js';

/** What has happened to the layout that no size shows any longer. */
export interface Traces {
  /** The scroller has been taken out of the document, and put back. */
  wasMoved: boolean;
  /** The least and the most px by which its range may have been shorter for a moment. */
  dip(): Span;
}

/** The margins between rows, which their own heights leave out. */
const ROW_GAP = 32;

/** A text area is sized by making it small, reading how much it holds, and making it that tall. */
const isSized = (element: Element): boolean =>
  element.localName === 'textarea' || (element as HTMLElement).isContentEditable;

const heightOf = (elements: Element[]): number =>
  elements.reduce((sum, each) => sum + lengthOf(rectOf(each).y), 0);

/**
 * A script may make a list short, have it laid out, and make it long again before anyone can look.
 * The browser then leaves the position clamped. `onTrace` is called for a change that may be such.
 */
export function watchTraces(
  scroller: Element,
  onTrace: () => void,
): { take(): Traces; stop: Cleanup } {
  const none = () => ({
    wasMoved: false,
    wasResized: false,
    /** What has been put in since something was last taken out. */
    regained: undefined as Element[] | undefined,
    restyled: new Set<Element>(),
    emptied: new Set<Node>(),
  });
  let seen = none();

  function note({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
    if (type === 'attributes') {
      const isField = isSized(target as Element);
      if (isField || contains(scroller, target)) seen.restyled.add(target as Element);
      return isField;
    }
    const removed = [...removedNodes].filter(isElement);
    if (!contains(scroller, target)) {
      const isMoved =
        removed.length > 0 && lineageOf(scroller).some((each) => removed.includes(each));
      return isMoved && (seen.wasMoved = true);
    }
    // Rows that are replaced one by one never leave it shorter than by the last of them.
    if (removed.length) seen.emptied.add(target);
    if (removed.length) seen.regained = [];
    else seen.regained?.push(...[...addedNodes].filter(isElement));
    return removed.length > 0;
  }

  const mutations = observeMutations(
    rootsOf(scroller),
    (records) => records.filter(note).length && onTrace(),
    { subtree: true, childList: true, attributeFilter: ['style', 'rows'] },
  );

  return {
    take() {
      mutations.flush();
      const { wasMoved, wasResized, regained = [], restyled, emptied } = seen;
      seen = none();
      function dip(): Span {
        const rows = regained.filter(
          (row) => !regained.some((other) => other !== row && contains(other, row)),
        );
        // A virtual list swaps its rows and sizes its spacers in steps, so its height is briefly out.
        const isVirtual = [...emptied].some((parent) => restyled.has(parent as Element));
        const views = Number(wasResized) + 2 * Number(isVirtual);
        const others = heightOf([...restyled].filter(isSized)) + views * viewSizeOf(scroller).y;
        return [others ? 0 : heightOf(rows), heightOf(rows) + rows.length * ROW_GAP + others];
      }
      return { wasMoved, dip };
    },
    stop: combine(
      mutations,
      // A pane may have grown with the window, and shrunk again.
      !isPage(scroller) && onViewResize(scroller, () => ((seen.wasResized = true), onTrace())),
    ),
  };
}
