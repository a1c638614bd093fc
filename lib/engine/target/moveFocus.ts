import { combine, listen, type Cleanup } from '../../dom/listen.js';
import { builtIn } from '../../dom/builtIn.js';
import { isElement } from '../../dom/tree.js';
import { setAttribute, setStyle } from '../../dom/writes.js';
import { partsOf } from '../../geometry/box.js';
import { styleOf } from '../../geometry/style.js';
import { onPress } from '../../reader/onPress.js';

/** Focuses any element without scrolling, so that Tab and screen readers go on from there. */
export function moveFocus(target: Element): void {
  const element = (partsOf(target).find(isElement) ?? target) as HTMLElement;
  const tryFocus = (options?: object): boolean => {
    builtIn(element, 'focus').call(element, { preventScroll: true, ...options });
    return (element.getRootNode() as Document).activeElement === element;
  };
  if (tryFocus() || element.hasAttribute('tabindex')) return;

  const restore: Cleanup = combine(
    // A plain anchor leaves no ring around a section, then or at the next key.
    styleOf(element).outlineStyle === 'none' && setStyle(element, 'outline-style', 'none'),
    setAttribute(element, 'tabindex', '-1'),
    // Taking the attribute away any sooner would take the focus with it.
    listen(element, 'blur', () => restore(), {}),
    // With it, a click in the text would focus the whole element, and Tab would start again at its top.
    onPress(element, () => restore()),
  );
  if (!tryFocus({ focusVisible: false })) restore();
}
