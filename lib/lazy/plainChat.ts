import type { EarlyChat } from '../chat/useChat.js';
import type { UseStickToBottomOptions } from '../chat/useStickToBottom.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { overrideStyle } from '../dom/overrideStyle.js';

/** With `page`, the nearest box around the list that scrolls, or else the document. */
function findScroller(box: Element, page: boolean | undefined): Element {
  const { parentElement } = box;
  const scrolls =
    /auto|scroll/.test(window.getComputedStyle(box).overflowY) &&
    box.scrollHeight > box.clientHeight;
  return !page || scrolls || !parentElement ? box : findScroller(parentElement, page);
}

const topOf = (element: Element): number => element.getBoundingClientRect().top;

/** Keeps a list at its end, at its question or at the row that it opens at, until the reader scrolls. */
export function plainChat(
  content: HTMLElement,
  { page, turn, initial, followReply }: UseStickToBottomOptions,
  early: EarlyChat,
  wasHydrated: boolean,
  onChange: (isAtBottom: boolean) => void,
): Cleanup {
  const box = content.parentElement as Element;
  const findRow = (id: unknown): Element | undefined =>
    [...content.querySelectorAll('[id]')].find((row) => row.id === String(id));
  const isNew = early.at === undefined;
  let undoStyle: Cleanup | undefined;

  function check(): void {
    const scroller = findScroller(box, page);
    const { clientHeight: view, scrollTop: at } = scroller;
    const isAtEnd = (): boolean => scroller.scrollHeight - view - scroller.scrollTop < 3;
    if (!view) return;
    const hasMoved = at !== (early.at ?? (wasHydrated ? 0 : at));
    if (hasMoved) early.mode = isAtEnd() ? 'following' : 'reading';
    // One that is released at mount opens all the same.
    const isLeft = early.mode === 'reading' && (hasMoved || early.at !== undefined);

    const opening = initial === 'top' ? content : findRow(initial ?? location.hash.slice(1));
    const question = !page && turn && findRow(turn);
    const spacer = question ? view - content.offsetHeight + topOf(question) - topOf(content) : 0;
    if (spacer > 0 && !isLeft && !followReply && (early.mode || !opening)) early.mode = 'pinned';
    const undoOld = undoStyle;
    undoStyle = overrideStyle(content, {
      ...(spacer > 0 && { marginBottom: `${spacer}px` }),
      // When old rows are dropped, anchoring would look like a scroll up.
      overflowAnchor: isLeft ? 'auto' : 'none',
    });
    undoOld?.();

    const row = early.mode === 'pinned' ? question : !early.mode && opening;
    const top = row ? at + topOf(row) - (scroller.parentElement ? topOf(scroller) : 0) : 1e7;
    // Even a write that changes nothing stops the wheel's glide.
    if (!isLeft && (row ? !hasMoved : !isAtEnd())) scroller.scrollTo({ top, behavior: 'instant' });
    early.at = scroller.scrollTop;
    onChange(isAtEnd());
  }

  if (turn && turn !== early.turn && !isNew) early.mode = 'following';
  early.turn = turn;
  check();
  // Until its first frame, a new page may yet be sent to its top.
  if (page && isNew) early.at = undefined;
  // jsdom has none.
  const observer = window.ResizeObserver && new window.ResizeObserver(check);
  for (const each of [box, content]) observer?.observe(each);
  return combine(listen(content.getRootNode(), 'scroll', check), () => {
    observer?.disconnect();
    undoStyle?.();
  });
}
