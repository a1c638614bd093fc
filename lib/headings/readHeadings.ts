import { isElement, lineageOf } from '../dom/tree.js';
import { isRendered } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';
import { fiberOf } from '../react/fiber.js';
import { giveIds } from './slugs.js';

/** One entry of a table of contents. */
export interface Heading {
  id: string;
  text: string;
  /** 2 for an `h2`. */
  level: number;
}

/** A permalink's sign, or an icon, is no part of the text. */
const textOf = (node: Node): string =>
  isElement(node)
    ? node.matches('[aria-hidden=true],[hidden],style,script')
      ? ''
      : node.localName === 'br'
        ? ' '
        : [...node.childNodes].map(textOf).join('')
    : node.nodeType === Node.TEXT_NODE
      ? (node.nodeValue ?? '')
      : '';

/** Whether `element` is a server's HTML in a Suspense boundary, to which React would mind an id being added. */
function awaitsHydration(element: Element): boolean {
  const lineage = lineageOf(element);
  const managed = lineage.findIndex(fiberOf);
  return lineage.slice(0, managed < 0 ? undefined : managed).some((each) => {
    let depth = 0;
    for (let node = each.previousSibling; node && depth <= 0; node = node.previousSibling) {
      const mark = node.nodeType === Node.COMMENT_NODE && /^(\/?)[$&]/.exec(node.nodeValue ?? '');
      if (mark) depth += mark[1] ? -1 : 1;
      if (depth > 0) return !!fiberOf(node);
    }
    return false;
  });
}

/** The visible headings, each with an id. It `isWhole` unless some are waiting to be hydrated. */
export function readHeadings(
  root: Element,
  selector: string,
): { headings: Heading[]; isWhole: boolean } {
  const all = [...root.querySelectorAll(selector)];
  const ready = all.filter((each) => each.id || !awaitsHydration(each));
  const texts = new Map(
    ready
      .map((each) => [each, textOf(each).replace(/\s+/g, ' ').trim()] as const)
      .filter(([, text]) => text),
  );
  giveIds(texts);
  const headings = [...texts]
    .filter(([each]) => isRendered(each) && styleOf(each).visibility !== 'hidden')
    .map(([each, text]) => ({
      id: each.id,
      text,
      level: Number(each.getAttribute('aria-level') ?? /^h(\d)$/.exec(each.localName)?.[1]) || 2,
    }));
  return { headings, isWhole: ready.length === all.length };
}
