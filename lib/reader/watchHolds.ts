import { now } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { contains, matches, viewOf } from '../dom/tree.js';
import { isFixedOrSticky } from '../geometry/bars.js';
import { isResizing } from '../geometry/box.js';
import { depthIn } from '../geometry/rows.js';
import { styleOf } from '../geometry/style.js';
import { viewSizeOf } from '../geometry/view.js';
import { isField } from './gestures.js';
import { onFocusIn, onInput } from './input.js';

/** How long what was clicked gets to open. */
const OPENING_MS = 1000;
/** A line or two of a stream may be rendered along with a click. */
const SMALL_GROWTH = 40;
/** What opens is this near to its control, in levels of the tree. */
const REACH = 5;

const isOpen = (control: Element): boolean =>
  matches(control, 'details[open] > summary,[aria-expanded=true]:not([aria-haspopup])');

/** A click on a control, with the elements around it. */
interface Click {
  control: Element;
  until: number;
  around: { element: Element; height: number; isOpening?: boolean }[];
}

/** What the reader has done in a list that they would not want scrolled away. */
export interface Holds {
  isSelecting(): boolean;
  /** How far down the list is the control that has just opened something. */
  openedDepth(): number | undefined;
  /** The reader has asked for something else, so their click and selection hold nothing back. */
  forget(): void;
  stop: Cleanup;
}

export function watchHolds(scroller: Element, content: Element, onChange: () => void): Holds {
  const { ownerDocument } = scroller;
  const view = viewOf(scroller);
  let isSelecting = false;
  let click: Click | undefined;

  function onClick(path: Element[]): void {
    const inside = path.slice(0, Math.max(0, path.indexOf(content)));
    const index = inside.findIndex((each) =>
      matches(each, 'summary,button,[role=button],[aria-expanded]'),
    );
    const control = inside[index];
    // A composer opens nothing. What it sends is to be followed.
    const isComposer =
      isField(control) ||
      matches(control, 'form :is([type=submit],button:not([type]))') ||
      inside.some((each) => isFixedOrSticky(styleOf(each)));
    const around = inside
      .slice(index, index + REACH)
      .map((element) => ({ element, height: viewSizeOf(element).y }))
      // A wrapper around all the rows grows with any of them.
      .filter(({ height }) => height < viewSizeOf(content).y / 2 + 200);
    click = control && !isComposer ? { control, around, until: now() + OPENING_MS } : undefined;
  }

  function afterClick(): void {
    for (const each of click?.around ?? []) {
      const hasGrown = viewSizeOf(each.element).y > each.height + SMALL_GROWTH;
      each.isOpening = hasGrown || isResizing(each.element, true);
    }
  }

  function openedDepth(): number | undefined {
    if (!click || now() > click.until || !click.control.isConnected) return undefined;
    const { control, around } = click;
    // Growth that the click has not begun is a stream's, unless the control says that it is open.
    const hasOpened = around.some(
      ({ element, height, isOpening }) =>
        (isOpening || isOpen(control)) && viewSizeOf(element).y > height,
    );
    // An Edit button has opened a field, which the browser keeps in view as it is typed in.
    const isEdit = isField(ownerDocument.activeElement);
    return hasOpened && !isEdit ? depthIn(scroller, control) : undefined;
  }

  function onSelection(): void {
    const selection = ownerDocument.getSelection();
    const was = isSelecting;
    isSelecting =
      !!selection &&
      !selection.isCollapsed &&
      contains(content, selection.anchorNode) &&
      // A double click beside the text selects a line break, which nobody can see.
      !/^\s+$/.test(selection.toString()) &&
      // Some engines keep the page's selection while a field has its own.
      !isField(ownerDocument.activeElement);
    if (isSelecting !== was) onChange();
  }

  return {
    isSelecting: () => isSelecting,
    openedDepth,
    forget() {
      click = undefined;
      isSelecting = false;
    },
    stop: combine(
      onInput(view, ({ kind, path }) => kind === 'click' && onClick(path)),
      listen(view, 'click', afterClick, {}),
      listen(ownerDocument, 'selectionchange', onSelection),
      onFocusIn(ownerDocument, () => isSelecting && onSelection()),
    ),
  };
}
