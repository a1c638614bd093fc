import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { isPage, matches, viewOf } from '../dom/tree.js';
import { nearestScrollerOf } from '../geometry/chain.js';
import { rangeOf } from '../geometry/view.js';
import { onInput } from '../reader/input.js';

const SEARCH = '[type=search],[role=searchbox],[role=combobox],[aria-controls]';

/**
 * Calls back when typing has at once changed the length of the list that `row` is in. The reader's
 * place in the old list then means nothing. A field among the rows edits them, unless it is a search.
 */
export function watchFiltering(row: Element, onFiltered: () => void): Cleanup {
  let before: { pane: Element; range: string } | undefined;
  const measure = (pane: Element): string => Object.values(rangeOf(pane)).join();

  function compare(): void {
    const isFiltered = before && before.range !== measure(before.pane);
    before = undefined;
    if (isFiltered) onFiltered();
  }

  return combine(
    onInput(viewOf(row), ({ kind, path }) => {
      const pane = kind === 'typing' && !before && nearestScrollerOf(row);
      if (!pane || isPage(pane)) return;
      if (!matches(path[0], path.includes(pane) ? SEARCH : `input,${SEARCH}`)) return;
      before = { pane, range: measure(pane) };
      requestFrame(compare, row);
    }),
    () => cancelFrame(compare),
  );
}
