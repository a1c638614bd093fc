import { nameOf } from '../../dom/development.js';
import { scrollerFor } from '../../geometry/chain.js';
import { findPage } from '../../geometry/page.js';
import { rangeOf } from '../../geometry/view.js';

/** What is wrong, if `scroller` is a document that stays still while a pane in it scrolls. */
export function describeShell(scroller: Element): string | false {
  const { ownerDocument } = scroller;
  if (scroller !== scrollerFor(ownerDocument.documentElement) || rangeOf(scroller).y) return false;
  const pane = findPage(ownerDocument);
  return (
    rangeOf(pane).y > 0 &&
    `The document cannot scroll, but ${nameOf(pane)} can. Give that pane as the container.`
  );
}
