import { setAttributeForGood } from '../dom/writes.js';

import { forAllCopies } from '../dom/forAllCopies.js';
import { isTranslated } from './isTranslated.js';

/** The ids that the kit has given. Any other is the app's, and stays. */
const made = /* @__PURE__ */ forAllCopies('slugs', new WeakMap<Element, string>());

/** The text that the app last gave each heading, and the document's language at that time. */
const originals = /* @__PURE__ */ new WeakMap<Element, { text: string; language: string }>();

/** Letters and digits of any script stay, and each space is a hyphen. */
const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-') || 'section';

/** Links to a heading must outlive the page being translated. */
function originalTextOf(heading: Element, text: string): string {
  const last = originals.get(heading);
  if (last && (last.text === text || isTranslated(heading, last.language))) return last.text;
  originals.set(heading, { text, language: heading.ownerDocument.documentElement.lang });
  return text;
}

/**
 * Gives each heading that has no id of the app's one from its text. They are made afresh each time, so
 * a text that streams in ends with the ids that it would have had if it had come whole.
 */
export function giveIds(texts: Map<Element, string>): void {
  const due = new Set([...texts.keys()].filter((each) => !each.id || each.id === made.get(each)));
  const given = new Set<string>();
  /** The number that each slug has got to. */
  const counts = new Map<string, number>();
  for (const heading of due) {
    const slug = slugOf(originalTextOf(heading, texts.get(heading) ?? ''));
    const isTaken = (id: string): boolean => {
      if (given.has(id)) return true;
      const owner = (heading.getRootNode() as Partial<Document>).getElementById?.(id);
      return !!owner && !due.has(owner);
    };
    let count = counts.get(slug) ?? 0;
    let id = slug;
    while (isTaken(id)) id = `${slug}-${++count}`;
    counts.set(slug, count);
    given.add(id);
    made.set(heading, id);
    setAttributeForGood(heading, 'id', id);
  }
}
