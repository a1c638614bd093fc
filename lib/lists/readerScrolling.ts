import { combine, type Cleanup } from '../dom/listen.js';
import { observeSizes } from '../dom/observe.js';
import { lineageOf, parentOf } from '../dom/lineage.js';
import { viewOf } from '../dom/tree.js';
import { viewSizeOf } from '../geometry/view.js';
import { isReaderScrolling, watchReader } from '../reader/activity.js';

let stopLingering: Cleanup | undefined;

/** What holds a row and its neighbours. The wrappers of one row go with it. */
const listAround = (row: Element): Element | undefined =>
  lineageOf(parentOf(row)).find(
    (each) =>
      each.childElementCount > 1 &&
      viewSizeOf(each).y > viewSizeOf(each.ownerDocument.documentElement).y / 2,
  );

/**
 * Keeps the reader watched for a row, which may be about to be scrolled out of a virtual list and
 * back. The watch then outlasts the row, until another row's ends or the list goes.
 */
export function watchReaderFor(row: () => Element | undefined): Cleanup {
  const stop = watchReader(viewOf(row() ?? document.documentElement), () => {});
  return () => {
    const last = row();
    stopLingering?.();
    stopLingering = undefined;
    const list = last && isReaderScrolling(last) && listAround(last);
    if (!list) return stop();
    stopLingering = combine(
      stop,
      observeSizes([list], () => list.isConnected || stopLingering?.()),
    );
  };
}
