import { styleOf } from '../geometry/style.js';
import { CONTROL, DISABLED } from './controls.js';

const PRESSABLE = `${CONTROL},[role=button]`;

const holdsOnlyControls = (parent: Node): boolean =>
  [...parent.childNodes].every((node) =>
    node.nodeType === node.ELEMENT_NODE
      ? (node as Element).matches(PRESSABLE) || (node.hasChildNodes() && holdsOnlyControls(node))
      : node.nodeType !== node.TEXT_NODE || !node.textContent?.trim(),
  );

function isDrawn(element: Element): boolean {
  const { padding, borderWidth, backgroundColor } = styleOf(element);
  return /[1-9]/.test(padding + borderWidth) || backgroundColor !== 'rgba(0, 0, 0, 0)';
}

/**
 * Whether a click that has reached `wrapper` was on a disabled control in it, or on the blank row
 * beside its controls. Only a wrapper that `isBare`, with no class or style, has such a row.
 */
export function missesControl(
  { target, clientX: x, clientY: y, isTrusted }: MouseEvent,
  wrapper: Element,
  isBare: boolean,
): boolean {
  const hit = target as Element;
  const controls = [...wrapper.querySelectorAll(PRESSABLE)];
  const pressed = controls.find((control) => control.contains(hit));
  // A script's click has no place, and a portal's comes from elsewhere.
  if (pressed || !isTrusted || !wrapper.contains(hit)) return !!pressed?.matches(DISABLED);
  // Under `pointer-events: none`, the click goes through a disabled control.
  const isOverDisabled = [wrapper, ...controls].some((control) => {
    const { left, right, top, bottom } = control.getBoundingClientRect();
    return control.matches(DISABLED) && x >= left && x <= right && y >= top && y <= bottom;
  });
  const isRow =
    isBare &&
    hit === wrapper &&
    controls.length > 0 &&
    holdsOnlyControls(wrapper) &&
    !isDrawn(wrapper);
  return isOverDisabled || isRow;
}
