import { listen } from '../../dom/listen.js';
import { isElement } from '../../dom/tree.js';
import { partsOf } from '../../geometry/box.js';

/** Focuses any element without scrolling, so that Tab and screen readers go on from there. */
export function moveFocus(target: Element): void {
  const element = (partsOf(target).find(isElement) ?? target) as HTMLElement;
  const tryFocus = (): boolean => {
    element.focus({ preventScroll: true });
    return (element.getRootNode() as Document).activeElement === element;
  };
  if (tryFocus() || element.hasAttribute('tabindex')) return;

  const restore = (): void => element.removeAttribute('tabindex');
  element.tabIndex = -1;
  // Taking the attribute away any sooner would take the focus with it.
  if (tryFocus()) listen(element, 'blur', restore, { once: true });
  else restore();
}
