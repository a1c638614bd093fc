import { combine, type Cleanup } from '../dom/listen.js';
import { lineageOf, rootsOf } from '../dom/lineage.js';
import { observeMutations } from '../dom/observe.js';
import { contains, isElement, isPage } from '../dom/tree.js';
import { lengthOf } from '../geometry/axes.js';
import { rectOf } from '../geometry/box.js';
import { viewSizeOf } from '../geometry/view.js';
import { onViewResize } from '../geometry/visualViewport.js';

/** What has happened to the layout that no size shows any longer. */
export interface Traces {
  /** The scroller has been taken out of the document, and put back. */
  wasMoved: boolean;
  /** The px by which its range may have been shorter for a moment. */
  dip(): number;
}

/** The margins between rows, which their own heights leave out. */
const ROW_GAP = 32;

const heightOf = (elements: Iterable<Element>, extra = 0): number =>
  [...elements].reduce(
    (sum, each) => sum + (each.isConnected ? lengthOf(rectOf(each).y) + extra : 0),
    0,
  );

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
    hasLostRows: false,
    regained: new Set<Element>(),
    fields: new Set<Element>(),
  });
  let seen = none();

  function note({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
    if (type === 'attributes') {
      // A text area is sized by making it small, reading how much it holds, and making it that tall.
      const field = target as HTMLElement;
      return (
        (field.localName === 'textarea' || field.isContentEditable) && !!seen.fields.add(field)
      );
    }
    const removed = [...removedNodes].filter(isElement);
    if (!contains(scroller, target)) {
      const isMoved =
        removed.length > 0 && lineageOf(scroller).some((each) => removed.includes(each));
      return isMoved && (seen.wasMoved = true);
    }
    if (seen.hasLostRows)
      for (const each of [...addedNodes].filter(isElement)) seen.regained.add(each);
    return removed.length > 0 && (seen.hasLostRows = true);
  }

  const mutations = observeMutations(
    rootsOf(scroller),
    (records) => records.filter(note).length && onTrace(),
    { subtree: true, childList: true, attributeFilter: ['style', 'rows'] },
  );

  return {
    take() {
      mutations.flush();
      const { wasMoved, wasResized, regained, fields } = seen;
      seen = none();
      const view = (): number => (wasResized ? viewSizeOf(scroller).y : 0);
      return { wasMoved, dip: () => heightOf(regained, ROW_GAP) + heightOf(fields) + view() };
    },
    stop: combine(
      mutations,
      // A pane may have grown with the window, and shrunk again.
      !isPage(scroller) && onViewResize(scroller, () => ((seen.wasResized = true), onTrace())),
    ),
  };
}
