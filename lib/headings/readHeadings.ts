import { lineageOf } from '../dom/lineage.js';
import { isRendered } from '../geometry/box.js';
import { styleOf } from '../geometry/style.js';
import { fiberOf } from '../react/fiber.js';
import { createSightTest, markupTextOf, visibleTextOf } from './headingText.js';
import { giveIds } from './slugs.js';

/** One entry of a table of contents. */
export interface Heading {
  id: string;
  text: string;
  /** 2 for an `h2`. */
  level: number;
}

/** Whether `element` is a server's HTML in a Suspense boundary, to which React would mind an id being added. */
function awaitsHydration(element: Element): boolean {
  const lineage = lineageOf(element);
  const managed = lineage.findIndex(fiberOf);
  return lineage.slice(0, managed < 0 ? undefined : managed).some((each) => {
    let depth = 0;
    for (let node = each.previousSibling; node && depth <= 0; node = node.previousSibling) {
      const mark = node.nodeType === node.COMMENT_NODE && /^(\/?)[$&]/.exec(node.nodeValue ?? '');
      if (mark) depth += mark[1] ? -1 : 1;
      if (depth > 0) return !!fiberOf(node);
    }
    return false;
  });
}

/** What is found in a root. */
export interface Found {
  /** The visible headings, each with an id. */
  headings: Heading[];
  /** All that match the selector. */
  elements: Element[];
  /** False while some are waiting to be hydrated. */
  isWhole: boolean;
}

export function readHeadings(root: Element, selector: string): Found {
  const elements = [...root.querySelectorAll(selector)];
  const ready = elements.filter((each) => each.id || !awaitsHydration(each));
  const isUnseen = createSightTest();
  const visible = new Map<Element, string>();
  for (const heading of ready.filter(isRendered)) {
    const style = styleOf(heading);
    const text =
      style.visibility !== 'hidden' && !isUnseen(heading, style) && visibleTextOf(heading);
    if (text) visible.set(heading, text);
  }

  const texts = new Map(
    ready.map((each) => [each, markupTextOf(each)] as const).filter(([, text]) => text),
  );
  // Those that have only a label come last, so that they take no other heading's id.
  for (const [heading, text] of visible) if (!texts.has(heading)) texts.set(heading, text);
  giveIds(texts);

  const headings = [...visible].map(([each, text]) => ({
    id: each.id,
    text,
    level: Number(each.getAttribute('aria-level') ?? /^h(\d)$/.exec(each.localName)?.[1]) || 2,
  }));
  return { headings, elements, isWhole: ready.length === elements.length };
}
