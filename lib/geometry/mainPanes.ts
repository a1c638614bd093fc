import { isRendered } from './box.js';
import { chainOf, isMeantToScroll, scrollerFor } from './chain.js';
import { rangeOf } from './view.js';

/**
 * The scrollers that a page's content is read in: the page, and in a layout that scrolls in a pane
 * the one that is or holds `main`, or else the one in the middle of the window.
 */
export function findMainPanes(): Element[] {
  const page = scrollerFor(document.documentElement);
  const around = (element: Element | null | undefined): Element[] =>
    (element ? [element, ...chainOf(element).map(({ scroller }) => scroller)] : []).filter(
      (each) => each !== page && isMeantToScroll(each) && rangeOf(each).y > 0,
    );
  const panes = around([...document.querySelectorAll('main,[role=main]')].find(isRendered));
  if (panes.length || rangeOf(page).y > 0) return [page, ...panes];
  const middle = (document as Partial<Document>).elementFromPoint?.(
    innerWidth / 2,
    innerHeight / 2,
  );
  return [page, ...around(middle)];
}
