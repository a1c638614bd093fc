import { builtIn } from './builtIn.js';
import { isPage, viewOf } from './tree.js';

/** The parent as rendered: through slots, shadow roots and same-origin frames. */
export const parentOf = (element: Element): Element | null | undefined =>
  isPage(element)
    ? viewOf(element).frameElement
    : (element.assignedSlot ??
      builtIn(element, 'parentElement') ??
      (element.parentNode as ShadowRoot | null)?.host);

/** The element, then everything that it is rendered inside. */
export function lineageOf(element: Element | null | undefined): Element[] {
  const lineage = [];
  for (; element; element = parentOf(element)) lineage.push(element);
  return lineage;
}

/** Every shadow root and document that `element` is in, innermost first, and the kit's own. */
export const rootsOf = (element: Element | null | undefined): (Document | ShadowRoot)[] => [
  ...new Set([
    ...lineageOf(element?.isConnected ? element : null).map(
      (each) => each.getRootNode() as Document,
    ),
    document,
  ]),
];
