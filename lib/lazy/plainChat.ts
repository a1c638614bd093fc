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

/** Keeps a list at its end, or at its `initial` row, until the reader scrolls. */
export function plainChat(
  content: HTMLElement,
  { page, turn, initial }: UseStickToBottomOptions,
  early: EarlyChat,
  wasHydrated: boolean,
  onChange: (isAtBottom: boolean) => void,
): Cleanup {
  const scroller = findScroller(content.parentElement as Element, page);
  const isRoot = !scroller.parentElement;
  const findRow = (id: unknown): Element | undefined =>
    [...content.querySelectorAll('[id]')].find((row) => row.id === String(id));
  const isAtEnd = (): boolean =>
    scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop < 3;
  let removeSpacer: Cleanup | undefined;

  function look(): void {
    const [from = Infinity, to] = [early.at, (early.at = scroller.scrollTop)];
    if (to !== from && isAtEnd()) early.mode = early.mode || initial ? 'following' : undefined;
    else if (to < from || (to > from && initial && !early.mode)) early.mode = 'reading';
    onChange(isAtEnd() || (early.mode ?? initial ?? 'following') === 'following');
  }

  function keep(): void {
    const question = !page && turn && findRow(turn);
    const spare =
      question && scroller.clientHeight - (topOf(content) + content.offsetHeight - topOf(question));
    const removeOld = removeSpacer;
    removeSpacer =
      spare && spare > 0 ? overrideStyle(content, { marginBottom: `${spare}px` }) : undefined;
    removeOld?.();
    const row =
      early.mode !== 'following' && initial && (initial === 'top' ? content : findRow(initial));
    const top = row
      ? scroller.scrollTop + topOf(row) - (isRoot ? 0 : topOf(scroller))
      : scroller.scrollHeight;
    // One that is released at mount opens all the same.
    if (early.mode !== 'reading' || early.at === undefined)
      scroller.scrollTo({ top, behavior: 'instant' });
    early.at = scroller.scrollTop;
    look();
  }

  if (early.at === undefined && wasHydrated && scroller.scrollTop) look();
  keep();
  // jsdom has none.
  const observer = window.ResizeObserver && new window.ResizeObserver(() => (look(), keep()));
  for (const each of [scroller, content]) observer?.observe(each);
  return combine(listen(isRoot ? document : scroller, 'scroll', look), () => {
    observer?.disconnect();
    removeSpacer?.();
  });
}
