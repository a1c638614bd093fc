import { fiberOf, type Fiber } from '../react/fiber.js';

/** Private: more of React's own tree. A text's props are that text. */
interface Rendered extends Omit<Fiber, 'memoizedProps'> {
  child: Rendered | null;
  sibling: Rendered | null;
  alternate: Rendered | null;
  memoizedProps: string | { children?: unknown; dangerouslySetInnerHTML?: unknown } | null;
}

/** The text that React has rendered. Undefined if some of it is HTML, which React does not read. */
function renderedTextOf({ memoizedProps: props, child, type }: Rendered): string | undefined {
  if (typeof props === 'string') return props;
  if (props?.dangerouslySetInnerHTML) return undefined;
  const only = typeof type === 'string' && props?.children;
  if (typeof only === 'string' || typeof only === 'number') return String(only);
  const texts = [];
  for (let each = child; each; each = each.sibling) texts.push(renderedTextOf(each));
  return texts.includes(undefined) ? undefined : texts.join('');
}

/**
 * Whether a heading's new text is a page translator's, and not the app's. `language` is the one that
 * the document had before.
 */
export function isTranslated(heading: Element, language: string): boolean {
  const fiber = fiberOf(heading) as Rendered | undefined;
  // React keeps two trees, and does not say on the element which is the present one.
  const texts = [fiber, fiber?.alternate].map((each) => each && renderedTextOf(each));
  if (texts.some(Boolean)) return !texts.includes(heading.textContent);
  // Translators wrap what they write in `font`, or else change the document's language.
  return !!heading.querySelector('font') || heading.ownerDocument.documentElement.lang !== language;
}
