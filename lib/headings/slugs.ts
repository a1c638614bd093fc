import { forAllCopies } from '../dom/forAllCopies.js';

/** The ids that the kit has given. Any other is the app's, and stays. */
const made = /* @__PURE__ */ forAllCopies('slugs', new WeakMap<Element, string>());

/** As GitHub makes them: letters and digits of any script stay, and each space is a hyphen. */
const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-') || 'section';

/**
 * Gives each heading that has no id of the app's one from its text. They are made afresh each time, so
 * a text that streams in ends with the ids that it would have had if it had come whole.
 */
export function giveIds(texts: Map<Element, string>): void {
  const due = new Set([...texts.keys()].filter((each) => !each.id || each.id === made.get(each)));
  const given = new Set<string>();
  for (const heading of due) {
    const slug = slugOf(texts.get(heading) ?? '');
    const isTaken = (id: string): boolean => {
      const owner = (heading.getRootNode() as Partial<Document>).getElementById?.(id);
      return given.has(id) || (!!owner && !due.has(owner));
    };
    let id = slug;
    for (let count = 1; isTaken(id); count++) id = `${slug}-${count}`;
    given.add(id);
    made.set(heading, id);
    if (heading.id !== id) heading.id = id;
  }
}
