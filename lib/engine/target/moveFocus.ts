import { listen } from '../../dom/listen.js';
import { isElement } from '../../dom/tree.js';
import { partsOf } from '../../geometry/box.js';
import { styleOf } from '../../geometry/style.js';

/** Focuses any element without scrolling, so that Tab and screen readers go on from there. */
export function moveFocus(target: Element): void {
  const element = (partsOf(target).find(isElement) ?? target) as HTMLElement;
  const tryFocus = (options?: object): boolean => {
    element.focus({ preventScroll: true, ...options });
    return (element.getRootNode() as Document).activeElement === element;
  };
  if (tryFocus() || element.hasAttribute('tabindex')) return;

  // A plain anchor leaves no ring around a section, then or at the next key.
  const { style } = element;
  const hidesRing = !style.outlineStyle && styleOf(element).outlineStyle === 'none';
  function restore(): void {
    element.removeAttribute('tabindex');
    if (hidesRing) style.outlineStyle = '';
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  }
  if (hidesRing) style.outlineStyle = 'none';
  element.tabIndex = -1;
  // Taking the attribute away any sooner would take the focus with it.
  if (tryFocus({ focusVisible: false })) listen(element, 'blur', restore, { once: true });
  else restore();
}
