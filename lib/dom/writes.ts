// The one door for writes to the app's page. docs/engine.md lists them, and when each is taken back.
import type { Cleanup } from './listen.js';
import { unobserved } from './observe.js';
import { builtIn } from './builtIn.js';
import { undoable } from './undoable.js';

/**
 * Sets an inline style, which holds when next measured. Under the usual reset for reduced motion
 * every change starts a transition, and would be measured at its old value.
 */
export function setStyle(
  element: Element,
  property: string,
  value: string,
  priority?: 'important',
): Cleanup {
  const style = builtIn(element as HTMLElement, 'style');
  const animations = (): Animation[] => (element as Partial<Element>).getAnimations?.() ?? [];
  const put = (name: string, text: string, weight?: string) => (): void =>
    unobserved(() => {
      const running = animations();
      style.setProperty(name, text, weight);
      for (const each of animations()) if (!running.includes(each)) each.cancel();
      if (element.getAttribute('style') === '') element.removeAttribute('style');
    });
  const read = (name = property): string => style.getPropertyValue(name);
  // A longhand reads as empty when it comes from a shorthand that has a `var()`.
  const declared =
    !read() && Array.from(style).includes(property) ? property.replace(/-.*/, '') : property;
  const restore = put(declared, read(declared), style.getPropertyPriority(declared));
  return undoable(element, `style ${property}`, read, put(property, value, priority), restore);
}

function putAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

export function setAttribute(element: Element, name: string, value: string): Cleanup {
  const read = (): string | null => element.getAttribute(name);
  const put = (text: string | null) => () => unobserved(() => putAttribute(element, name, text));
  return undoable(element, name, read, put(value), put(read()));
}

/**
 * A change that is meant to last, such as opening a `details`. It is real news, so the kit's
 * observers do see it. It cannot feed itself, since a value that is there is not written again.
 */
export function setAttributeForGood(element: Element, name: string, value: string | null): void {
  if (element.getAttribute(name) !== value) putAttribute(element, name, value);
}

/** Lays `probe` out unseen, with these declarations, for as long as `measure` runs. */
export function measureWith<Result>(
  probe: HTMLElement,
  declarations: string[],
  measure: () => Result,
): Result {
  const unseen = ['all:initial', 'position:fixed', 'top:0', 'left:0', 'visibility:hidden'];
  probe.style.cssText = [...unseen, ...declarations].join(';');
  unobserved(() => probe.ownerDocument.documentElement.append(probe));
  const result = measure();
  unobserved(() => probe.remove());
  return result;
}

/**
 * After a jump to a hash, or `scrollIntoView`, Firefox takes back any short move until it has had
 * a reason to repaint. An animation that shows nothing is such a reason.
 */
export function forceRepaint(): void {
  const root: Partial<Element> = document.documentElement;
  root.animate?.({ overflowAnchor: ['none', 'none'] }, 1);
}

/** Adds style rules to a document or a shadow root, ahead of its own. */
export function addRules(root: Document | ShadowRoot, rules: string): Cleanup {
  const owner = root.ownerDocument ?? root;
  const style = Object.assign(owner.createElement('style'), { textContent: rules });
  unobserved(() => ('head' in root ? root.head : root).prepend(style));
  if (style.sheet) return () => unobserved(() => style.remove());
  // A content security policy has refused it. This sheet comes last, and so beats the app's layers.
  unobserved(() => style.remove());
  const sheet = new (owner.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet));
}
