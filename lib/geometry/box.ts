import { lineageOf } from '../dom/lineage.js';
import { combine } from '../dom/listen.js';
import { isElement } from '../dom/tree.js';
import { overrideStyle } from '../dom/overrideStyle.js';
import { setStyle } from '../dom/writes.js';
import { AXES, lengthOf, perSide, SIDES, union, type Box } from './axes.js';
import { sticksOn, styleOf } from './style.js';

export function rectOf(source: Element | Range): Box {
  const rect = source.getBoundingClientRect();
  return perSide((axis, end) => rect[SIDES[axis][end]]);
}

/** What stands in layout for a node: itself, or its children if it has `display: contents`. */
export function partsOf(node: Node): (Element | Range)[] {
  if (isElement(node)) {
    if (styleOf(node).display !== 'contents') return [node];
    const slotted = (node as Partial<HTMLSlotElement>).assignedNodes?.();
    const children = slotted?.length ? slotted : [...(node.shadowRoot ?? node).childNodes];
    return children
      .flatMap(partsOf)
      .filter((part) => (part as Partial<Range>).getClientRects?.().length);
  }
  const text = new window.Range();
  text.selectNode(node);
  return [text];
}

/** An element's border box, in the coordinates of its own viewport. */
export function boxOf(element: Element): Box {
  const own = rectOf(element);
  const boxes = lengthOf(own.x) ? [] : partsOf(element).map(rectOf);
  return boxes.length ? boxes.reduce(union) : own;
}

/** Where a sticky element would be if it did not stick. */
export function flowBoxOf(sticky: Element): Box {
  const restore = overrideStyle(sticky, { inset: 'auto' });
  // An animation does not beat `!important`, as utility classes have it.
  const isHeld = AXES.some((axis) => sticksOn(sticky, axis));
  const release = isHeld && setStyle(sticky, 'position', 'static', 'important');
  const box = rectOf(sticky);
  combine(release, restore)();
  return box;
}

const hasBox = (element: Element): boolean =>
  (element as Partial<Element>).checkVisibility?.() ??
  lineageOf(element).every((each) => styleOf(each).display !== 'none');

/** `visibility: hidden` counts as rendered: an invisible anchor has a place to land on. */
export const isRendered = (element: Element): boolean =>
  element.isConnected &&
  (hasBox(element) || partsOf(element).some((part) => !isElement(part) || hasBox(part)));

/** Whether an animation or a transition is changing the size of `box`; with `subtree`, or of anything in it. */
export const isResizing = (box: Element, subtree = false): boolean =>
  !!(box as Partial<Element>)
    .getAnimations?.({ subtree })
    .some((animation) =>
      (animation.effect as KeyframeEffect)
        .getKeyframes()
        .some((frame) => Object.keys(frame).some((name) => /height|width|size|grid/i.test(name))),
    );
