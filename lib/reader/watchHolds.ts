import { now } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { contains, matches, viewOf } from '../dom/tree.js';
import { depthIn } from '../geometry/rows.js';
import { viewSizeOf } from '../geometry/view.js';
import { isField } from './gestures.js';
import { onFocusIn, onInput } from './input.js';

/** How long what was clicked gets to open. */
const OPENING_MS = 1000;
/** A control that says that it is about to open something in the flow. */
const OPENER = 'details:not([open]) > summary,[aria-expanded=false]:not([aria-haspopup])';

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
  let click: { depth: number; height: number; until: number } | undefined;
  let opened: typeof click;

  function onClick(path: Element[]): void {
    const inside = path.slice(0, Math.max(0, path.indexOf(content)));
    const control = inside.find((each) => matches(each, `${OPENER},button,[role=button]`));
    const height = viewSizeOf(content).y;
    click = control && { depth: depthIn(scroller, control), height, until: now() + OPENING_MS };
    opened = matches(control, OPENER) ? click : undefined;
  }

  /** A button that says nothing has opened something if its own handler has added half a view. */
  function afterClick(): void {
    if (click && viewSizeOf(content).y > click.height + viewSizeOf(scroller).y / 2) opened = click;
  }

  function onSelection(): void {
    const selection = ownerDocument.getSelection();
    const was = isSelecting;
    isSelecting =
      !!selection &&
      !selection.isCollapsed &&
      contains(content, selection.anchorNode) &&
      // Some engines keep the page's selection while a field has its own.
      !isField(ownerDocument.activeElement);
    if (isSelecting !== was) onChange();
  }

  return {
    isSelecting: () => isSelecting,
    openedDepth: () => (opened && now() < opened.until ? opened.depth : undefined),
    forget() {
      click = opened = undefined;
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
