import { parentOf } from '../dom/lineage.js';
import { isElement } from '../dom/tree.js';
import { styleOf } from '../geometry/style.js';

/** The text in `element`, less the parts that `isLeftOut`. */
function textIn(element: Element, isLeftOut: (part: Element) => boolean): string {
  const textOf = (node: Node): string => {
    if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node.nodeValue ?? '') : '';
    if (node.matches('style,script') || isLeftOut(node)) return '';
    return node.localName === 'br' ? ' ' : [...node.childNodes].map(textOf).join('');
  };
  return textOf(element).replace(/\s+/g, ' ').trim();
}

/** The text that an id is made from. No style decides it, so an id is the same on every screen. */
export const markupTextOf = (heading: Element): string =>
  textIn(heading, (part) => part.matches('[aria-hidden=true],[hidden]'));

/** The usual ways to keep a box for screen readers only: shrunk, clipped away, or far off the page. */
function isOutOfSight(style: CSSStyleDeclaration): boolean {
  if (!/absolute|fixed/.test(style.position)) return false;
  const isTiny = parseFloat(style.width) <= 1 && parseFloat(style.height) <= 1;
  return (
    (isTiny && style.overflow !== 'visible') ||
    /^rect\(([01]px,? ?){4}\)/.test(style.getPropertyValue('clip')) ||
    /^inset\((50|100)%\)/.test(style.clipPath) ||
    parseFloat(style.left) <= -999
  );
}

/** Gives a test of whether an element is for screen readers only. It reads each wrapper once. */
export function createSightTest(): (element: Element, style: CSSStyleDeclaration) => boolean {
  const wrappers = new Map<Element, boolean>();
  function isUnseen(element: Element, style: CSSStyleDeclaration): boolean {
    const parent = parentOf(element);
    if (parent && !wrappers.has(parent)) wrappers.set(parent, isUnseen(parent, styleOf(parent)));
    return isOutOfSight(style) || (!!parent && !!wrappers.get(parent));
  }
  return isUnseen;
}

function isHiddenPart(part: Element): boolean {
  const style = styleOf(part);
  return style.display === 'none' || style.visibility === 'hidden' || isOutOfSight(style);
}

/** What a sighted reader sees of a heading, less its permalink's sign and its icons. */
export function visibleTextOf(heading: Element): string {
  const isHidden = (part: Element): boolean => part !== heading && isHiddenPart(part);
  const isSign = (part: Element): boolean =>
    part !== heading &&
    (part.textContent.trim() === '¶' ||
      (part.matches('a[href*="#"],button') && !/[\p{L}\p{N}]/u.test(textIn(part, isHidden))));
  const isIcon = (part: Element): boolean => part.matches('[aria-hidden=true]');
  const label = heading.getAttribute('aria-label')?.trim();

  // Text that is split up to be animated is hidden from screen readers, and said in another way.
  const plain = textIn(heading, (part) => isIcon(part) || isHidden(part) || isSign(part));
  if (label ? !plain : plain) return label || plain;
  if (isIcon(heading)) return '';
  if (label) return textIn(heading, (part) => isHidden(part) || isSign(part));
  return markupTextOf(heading) && textIn(heading, isHidden);
}
