import { contains, isElement } from '../dom/tree.js';
import { measureWith } from '../dom/writes.js';
import { clamp, lengthOf, type Box, type Span } from './axes.js';
import { rectOf } from './box.js';
import { sidesOf } from './lengths.js';
import { portOf } from './port.js';
import { styleOf } from './style.js';

/** What decides where the lines of a text area break, and how tall they are. */
const TEXT_STYLES =
  /^(font|line-|text-(indent|transform|wrap)|white-space|word-|(letter-spacing|overflow-wrap|tab-size|direction)$|padding-(top|left|right))/;

/** No engine tells where the caret of a text area is, so its text is laid out again to see. */
function textAreaLineOf(field: HTMLTextAreaElement): Span {
  const { value, ownerDocument, selectionStart, selectionEnd, selectionDirection } = field;
  const index = selectionDirection === 'backward' ? selectionStart : selectionEnd;
  const style = styleOf(field);
  const [copy, rest] = [ownerDocument.createElement('div'), ownerDocument.createElement('span')];
  // What follows the caret decides whether its word wraps.
  rest.append(value.slice(index).replace(/\n.*/s, '') || '\u200b');
  copy.append(value.slice(0, index), rest);
  const styles = Array.from(style)
    .filter((name) => TEXT_STYLES.test(name))
    .map((name) => `${name}:${style.getPropertyValue(name)}`);
  const { origin, size, scale } = portOf(field);
  return measureWith(copy, [...styles, 'box-sizing:border-box', `width:${size.x}px`], () => {
    const { top = 0, bottom = 0 } = rest.getClientRects()[0] ?? {};
    const start = rectOf(copy).y[0] + field.scrollTop;
    return [top, bottom].map((edge) => origin.y + (edge - start) * scale.y) as Span;
  });
}

function editorLineOf(editor: Element): Span | undefined {
  const { focusNode: node, focusOffset = 0 } = editor.ownerDocument.getSelection() ?? {};
  if (!node || !contains(editor, node)) return undefined;
  const caret = editor.ownerDocument.createRange();
  caret.setStart(node, focusOffset);
  const drawn = (caret as Partial<Range>).getClientRects?.()[0];
  if (drawn) return [drawn.top, drawn.bottom];
  // On an empty line the caret has no rectangle, but the `br` or the block that it is at has.
  const next = node.childNodes[focusOffset];
  const holder = [next, node, node.parentElement].find(isElement) ?? editor;
  return firstLineOf(holder);
}

function firstLineOf(element: Element): Span {
  const style = styleOf(element);
  const top = rectOf(element).y[0] + element.clientTop + sidesOf(style, 'padding').y[0];
  return [top, top + (parseFloat(style.lineHeight) || parseFloat(style.fontSize) * 1.2 || 0)];
}

/** The line of a text area or an editor that the caret is on; else the text of a one-line field. */
export function caretBoxOf(field: Element): Box {
  const { x, y } = rectOf(field);
  if (field.localName === 'input') {
    const spare = Math.max(0, lengthOf(y) - (parseFloat(styleOf(field).fontSize) || 0)) / 2;
    return { x, y: [y[0] + spare, y[1] - spare] };
  }
  const line =
    field.localName === 'textarea'
      ? textAreaLineOf(field as HTMLTextAreaElement)
      : (editorLineOf(field) ?? firstLineOf(field));
  // A field that scrolls by itself may have its caret beyond its own edge.
  return { x, y: line.map((edge) => clamp(edge, ...y)) as Span };
}
