import { lineageOf } from '../dom/lineage.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { isPage, matches } from '../dom/tree.js';
import { isRendered } from '../geometry/box.js';
import { isOpenOn } from '../geometry/chain.js';
import { findPage } from '../geometry/page.js';
import { BEYOND_END, rangeOf, viewSizeOf } from '../geometry/view.js';
import { onInput } from '../reader/input.js';
import { onUnhandledKey } from '../reader/onUnhandledKey.js';
import { relative, scrollToPosition } from '../scroll/scrollToPosition.js';

/** As in Chromium: an arrow goes this many px, and a page this much of the view. */
const LINE = 40;
const PAGE = 0.875;

/** What has a use of its own for these keys, whether or not it prevents them. */
const WIDGET_TAGS = 'dialog,[popover],video,audio,canvas';
const WIDGET_ROLES =
  /dialog|application|menu|tab(list)?$|tree|grid|textbox|listbox|combobox|radio|slider|spinbutton|toolbar|separator/;
const PRESSED_BY_SPACE = '[role=button],[role=checkbox],[role=switch]';

/** How far the browser would scroll a view of this `height` for a key; 0 if not at all. */
function distanceOf({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, height: number): number {
  const page = Math.round(height * PAGE);
  if (key === ' ' && !ctrlKey && !metaKey) return shiftKey ? -page : page;
  if (shiftKey || metaKey) return 0;
  const ends: Record<string, number> = { Home: -BEYOND_END, End: BEYOND_END };
  const steps = { ArrowUp: -LINE, ArrowDown: LINE, PageUp: -page, PageDown: page };
  return (ctrlKey ? ends : { ...ends, ...steps })[key] ?? 0;
}

const isWidget = (element: Element): boolean =>
  matches(element, WIDGET_TAGS) || WIDGET_ROLES.test(element.getAttribute('role') ?? '');

const canScroll = (element: Element): boolean => isOpenOn(element, 'y') && rangeOf(element).y > 0;

const isBehindModal = (pane: Element): boolean =>
  !!pane.closest('[inert],[aria-hidden=true]') ||
  [...document.querySelectorAll('dialog[open],[aria-modal=true]')].some(
    (each) => isRendered(each) && matches(each, ':modal,[aria-modal=true]'),
  );

/**
 * In a shell the browser sends the keys that scroll to a document that cannot. This scrolls the pane
 * for them. It leaves the focus alone, and every key that has a scroller or a widget to go to.
 */
export function scrollPaneByKeys(): Cleanup {
  let pressed: WeakRef<Element>[] = [];
  return combine(
    onInput(window, ({ kind, path }) => {
      if (kind === 'press') pressed = path.map((each) => new WeakRef(each));
    }),
    onUnhandledKey(window, (event, target, scrolls) => {
      if (!scrolls || (event.key === ' ' && matches(target, PRESSED_BY_SPACE))) return;
      // With nothing focused, the browser goes by what was last pressed.
      const last = target === document.body ? pressed.map((each) => each.deref()) : [];
      const start = last.find((each) => each?.isConnected) ?? target;
      const around = lineageOf(start);
      const scroller = around.find(canScroll);
      // Engines differ in what they do once that has been removed.
      const isSure = start === (last.length ? last[0] : target);
      if ((scroller && isSure) || around.some(isWidget)) return;
      const container = findPage(document);
      if (isPage(container) || !canScroll(container) || (scroller ?? container) !== container)
        return;
      const distance = distanceOf(event, viewSizeOf(container).y);
      if (!distance || isBehindModal(container)) return;
      event.preventDefault();
      // A jump, since a glide would be cut short by each repeat of the key.
      void scrollToPosition({ y: relative(distance) }, { container, smooth: false, settle: 0 });
    }),
  );
}
