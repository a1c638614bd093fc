import { decode } from '../../dom/decode.js';
import { attempt } from '../../dom/attempt.js';
import { rootsOf } from '../../dom/lineage.js';
import { isElement } from '../../dom/tree.js';
import { isRendered } from '../../geometry/box.js';
import type { ElementRef, ScrollContainer, ScrollTarget } from '../options/types.js';

export const elementOf = (source: Element | ElementRef): Element | undefined =>
  isElement(source) ? source : isElement(source.current) ? source.current : undefined;

const firstShown = (elements: Iterable<Element>): Element | undefined =>
  [...elements].find(isRendered);

/** The first element in `parent` that has this id and is shown. */
export function findWithId(parent: ParentNode, id: string): Element | undefined {
  const escaped = id.replace(/["\\\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  return firstShown(parent.querySelectorAll(`[id="${escaped}"]`));
}

function findById(root: Document | ShadowRoot, id: string): Element | undefined {
  const first = root.getElementById(id) ?? undefined;
  // A page may hold a wide and a narrow layout, or keep another page hidden.
  return !first || isRendered(first) ? first : (findWithId(root, id) ?? first);
}

/** Looks in the root that `source` is in, then in each around it. What is shown beats what is not. */
function findNear(
  source: Element | null | undefined,
  findIn: (root: Document | ShadowRoot) => Element | undefined,
): Element | undefined {
  if (!source || source.getRootNode() === document) return findIn(document);
  const found = rootsOf(source).map(findIn).filter(isElement);
  return firstShown(found) ?? found[0];
}

/** The element that a URL fragment indicates to a link at `source`, in the order that HTML gives. */
export function findFragment(fragment: string, source?: Element | null): Element | undefined {
  const written = fragment.replace(/^#/, '');
  const names = [written, decode(written)];
  const { documentElement } = source?.ownerDocument ?? document;
  const findAnchor = (root: Partial<Document>, name: string): Element | undefined =>
    name
      ? [...(root.getElementsByName?.(name) ?? [])].find((each) => each.localName === 'a')
      : undefined;
  return (
    findNear(
      source,
      (root) =>
        findById(root, written) ??
        findById(root, decode(written)) ??
        names.map((name) => findAnchor(root as Document, name)).find(isElement),
    ) ?? (/^(top)?$/i.test(written) ? documentElement : undefined)
  );
}

export function findTarget(target: ScrollTarget, source?: Element | null): Element | undefined {
  if (typeof target === 'string') return findFragment(target, source);
  if (typeof target === 'function') return elementOf({ current: attempt(target) });
  if (!target) return undefined;
  if (isElement(target) || !('selector' in target)) return elementOf(target);
  return findNear(source, (root) => {
    const matches = root.querySelectorAll(target.selector);
    return firstShown(matches) ?? matches[0];
  });
}

/** Whether `container` names one scroller, which has to exist. */
export const isNamed = (
  container: ScrollContainer | null | undefined,
): container is ScrollContainer => !!container && container !== 'all' && container !== 'nearest';

/** The element that `container` names; the page if it names none. */
export function findContainer(container: ScrollContainer | null | undefined): Element | undefined {
  if (!isNamed(container)) return document.documentElement;
  if (typeof container === 'string') return findFragment(container);
  return !isElement(container) && 'document' in container
    ? container.document.documentElement
    : elementOf(container);
}

/** Where to look for an id first: by the link that asks, unless `container` is in another document. */
export function searchStartOf(
  container: ScrollContainer | null | undefined,
  source?: Element | null,
): Element | null | undefined {
  const named = isNamed(container) ? findContainer(container) : undefined;
  return named && named.ownerDocument !== source?.ownerDocument ? named : source;
}
