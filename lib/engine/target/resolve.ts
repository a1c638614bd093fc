import { attempt } from '../../dom/report.js';
import { isElement } from '../../dom/tree.js';
import type { ElementRef, ScrollContainer, ScrollTarget } from '../options/types.js';

export const elementOf = (source: Element | ElementRef): Element | undefined =>
  isElement(source) ? source : isElement(source.current) ? source.current : undefined;

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The element that a URL fragment indicates, in the order that HTML gives. */
export function findFragment(fragment: string): Element | undefined {
  const written = fragment.replace(/^#/, '');
  const names = [written, decode(written)];
  return (
    names.map((name) => document.getElementById(name)).find(isElement) ??
    names
      .flatMap((name) => (name ? [...document.getElementsByName(name)] : []))
      .find((element) => element.localName === 'a') ??
    (/^(top)?$/i.test(written) ? document.documentElement : undefined)
  );
}

export function findTarget(target: ScrollTarget): Element | undefined {
  if (typeof target === 'string') return findFragment(target);
  if (typeof target === 'function') return elementOf({ current: attempt(target) });
  if (!target) return undefined;
  return !isElement(target) && 'selector' in target
    ? (document.querySelector(target.selector) ?? undefined)
    : elementOf(target);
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
