import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeSizes } from '../dom/observe.js';
import { childrenOf, isPage, matches } from '../dom/tree.js';
import { overrideStyle } from '../dom/overrideStyle.js';
import { lengthOf } from './axes.js';
import { isRendered, rectOf } from './box.js';
import { chainOf, isOpenOn, scrollerFor } from './chain.js';
import { rangeOf, SLACK, viewSizeOf } from './view.js';

/** Longer than any view. */
export const TALL = 100_000;

const isPane = (box: Element): boolean => !isPage(box) && isOpenOn(box, 'y');

const panesAround = (element: Element): Element[] =>
  chainOf(element)
    .map(({ scroller }) => scroller)
    .filter(isPane);

/** Whether a box has far more to show than fits. `overflow-x: hidden` makes any wrapper look like a pane. */
const scrollsDown = (box: Element): boolean =>
  rangeOf(box).y > Math.max(0, viewSizeOf(box).y - viewSizeOf(box.ownerDocument.documentElement).y);

/** The first of `boxes` that would scroll if `content` were long, which is tried without changing the DOM. */
export function findBounded(boxes: Element[], content: Element): Element | undefined {
  if (!boxes.length) return undefined;
  const restore = overrideStyle(content, {
    borderBottom: `${TALL}px solid`,
    paddingBottom: `${TALL}px`,
  });
  const found = boxes.find((box) => rangeOf(box).y > TALL / 2);
  restore();
  return found;
}

function areaOf(box: Element): number {
  const { x, y } = rectOf(box);
  return lengthOf(x) * lengthOf(y);
}

/** The panes in `parent` that cover more than `area`, outermost first. A dialog is not the page. */
const findLarge = (parent: Element, area: number): Element[] =>
  childrenOf(parent).flatMap((child) => {
    const own = areaOf(child);
    if (matches(child, 'dialog,[role*=dialog],textarea')) return [];
    // A wrapper of what is positioned has no size.
    if (!own) return isRendered(child) ? findLarge(child, area) : [];
    if (own <= area) return [];
    return isPane(child)
      ? [child, ...(scrollsDown(child) ? [] : findLarge(child, area))]
      : findLarge(child, area);
  });

/** The document counts as still if its content is no more than `spare` px too long. */
function findMainPane(page: Element, spare = SLACK): Element | undefined {
  const { ownerDocument } = page;
  const { x, y } = viewSizeOf(page);
  // A margin around a shell, or a stray positioned child, gives the document a range with nothing in it.
  const isLong =
    rangeOf(page).y > 0 && (!isPage(page) || ownerDocument.body.scrollHeight > y + spare);
  if (isLong || !y) return undefined;
  const main = [...ownerDocument.querySelectorAll('main,[role=main]')].find(isRendered);
  const held = main ? [main, ...panesAround(main)].filter(isPane) : [];
  // In a short page, `<main>` ends well above the bottom of the window, and a list in it is only a list.
  const inner = main && rectOf(main).y[1] > y * 0.9 ? findLarge(main, areaOf(main) / 2) : [];
  const panes = held.some(scrollsDown)
    ? held
    : [...findLarge(ownerDocument.body, (x * y) / 2), ...inner, ...held];
  // One whose content is short, or yet to come, is the page all the same.
  return panes.find(scrollsDown) ?? (rangeOf(page).y ? undefined : (held[0] ?? panes.at(-1)));
}

/**
 * The one answer to "what is the page?": the scroller in which the content is read.
 * - Given a component to look `around`, the nearest pane that it scrolls in.
 * - Else, where the document has nothing to scroll, the pane that is or holds `<main>`, or fills most of it or of the window.
 * - Failing that, the document.
 */
export function findPage(root: Document, around?: Element): Element {
  const page = scrollerFor(root.documentElement);
  if (!around) return findMainPane(page) ?? page;
  return findBounded(panesAround(around), around) ?? page;
}

/** The pane of a shell, even where its bars make the document scroll a little too, as on a phone. */
export function findContentPane(root: Document): Element | undefined {
  const page = scrollerFor(root.documentElement);
  return findMainPane(page, viewSizeOf(page).y / 2);
}

/** What has to move for the page to be at its top: its pane, if it has one, and a document that can scroll. */
export function findPageScrollers(root: Document): Element[] {
  const [page, outer] = [findPage(root), scrollerFor(root.documentElement)];
  return page !== outer && rangeOf(outer).y ? [page, outer] : [page];
}

/**
 * Runs `start` with the page around `content`, and anew when that becomes another: a tab that was
 * hidden is shown, or a shell gives way to a plain document in a narrow window.
 */
export function withPageAround(content: Element, start: (scroller: Element) => Cleanup): Cleanup {
  let page = findPage(content.ownerDocument, content);
  let panes = panesAround(content);
  let width = viewSizeOf(content).x;
  // First, so that it looks before whatever `start` does about the same change.
  const unobserve = observeSizes([content], () => mayBeAnother() && requestFrame(look, content));
  let stop = start(page);

  function look(): void {
    width = viewSizeOf(content).x;
    if (!isRendered(content)) return;
    panes = panesAround(content);
    const found = findPage(content.ownerDocument, content);
    if (found === page) return;
    stop();
    stop = start((page = found));
  }

  const mayBeAnother = (): boolean =>
    width !== viewSizeOf(content).x || (!panes.includes(page) && panes.some(scrollsDown));
  return combine(unobserve, () => {
    cancelFrame(look);
    stop();
  });
}
