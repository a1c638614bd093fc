// How a form with the kit may differ from its twin. docs/guides/long-form.md gives these rules.
import { near } from '../browser/harness/page.js';

const lengthOf = ([top, bottom]) => bottom - top;
const isIn = ([top, bottom], [from, to], slack = 1.5) =>
  top >= from - slack && bottom <= to + slack;
const isOutOf = ([top, bottom], [from, to]) => bottom <= from || top >= to;
const withLabel = ({ span, label }) => [Math.min(span[0], label[0]), Math.max(span[1], label[1])];
const fits = ({ span }, { clear }) => lengthOf(span) <= lengthOf(clear);

/** A caret is a little shorter than its line. */
const showsCaret = ({ focused, clear }) => isIn(focused.caret, clear, focused.isOneLine ? 9 : 3);
const showsField = (seen) =>
  seen.focused.sticks ||
  (fits(seen.focused, seen) ? isIn(seen.focused.span, seen.clear) : showsCaret(seen));

function judgeTab(kit, before) {
  const { focused, clear, margin, y } = kit;
  expect({ isShown: showsField(kit) }).toEqual({ isShown: true });
  const whole = withLabel(focused);
  if (focused.sticks || lengthOf(whole) > lengthOf(clear)) return;
  expect({ hasLabel: isIn(whole, clear) }).toEqual({ hasLabel: true });
  // It has gone no further than to the margin on the side that it came from.
  const room = y > before.y ? clear[1] - whole[1] : whole[0] - clear[0];
  if (Math.abs(y - before.y) > 1) expect(room).toBeLessThanOrEqual(margin + 2);
}

function judgeRefusal(kit, plain) {
  const [first] = plain.wrong;
  expect(kit.focused?.id).toBe(first.id);
  expect({ isShown: isIn(withLabel(kit.focused), kit.clear) }).toEqual({ isShown: true });
}

/** Throws unless `kit` is what the reader may see where the twin shows `plain`. */
export function judge(action, before, kit, plain, memory) {
  expect(kit.work.counts).toEqual(plain.work.counts);
  expect(kit.work.values).toEqual(plain.work.values);

  // A message that comes as a field is left may push the button from under the pointer, in both twins.
  const isLost = plain.work.counts[action] === before.work.counts[action];
  if (/send|next/.test(action) && isLost) action = 'button';
  if (action === 'next' && memory.nextSubmits) action = 'send';
  if (action === 'send' && plain.wrong.length) return judgeRefusal(kit, plain);
  const isNew = ({ id }) => !before.wrong.some((old) => old.id === id);
  if (
    action === 'next' &&
    plain.wrong.some((each) => isNew(each) && isOutOf(each.span, plain.clear))
  ) {
    memory.nextSubmits = true;
    return judgeRefusal(kit, plain);
  }

  expect([kit.focused?.id, kit.work]).toEqual([plain.focused?.id, plain.work]);
  const { focused } = plain;
  if (action === 'tab') memory.tabbedTo = focused?.id;
  if (focused && action === 'tab' && !focused.sticks) return judgeTab(kit, before);
  // Tab may have left a field at the edge, with no room for its message.
  const lacksMessage = action === 'type' && focused?.message && !isIn(focused.message, plain.clear);
  if (lacksMessage && memory.tabbedTo === focused.id && isIn(kit.focused.message, kit.clear))
    return expect({ isShown: showsField(kit) }).toEqual({ isShown: true });
  const isEntered = !!focused && focused.id !== before.focused?.id;
  const isHidden = {
    press: () => isEntered && focused.isOneLine && !showsField(plain),
    // A button may add a row, and focus its field.
    button: () => isEntered && focused.isOneLine && isOutOf(focused.span, plain.clear),
    // The caret has been hidden on the way, or the field has grown out of view.
    type: () =>
      !!focused &&
      (!showsCaret(before) ||
        !showsCaret(plain) ||
        ((isEntered || showsField(before)) && !showsField(plain))),
    app: () => isEntered && !showsField(plain),
  }[action]?.();
  if (!isHidden) return expect({ y: kit.y }).toEqual({ y: near(plain.y) });
  expect({ isShown: action === 'type' ? showsCaret(kit) : showsField(kit) }).toEqual({
    isShown: true,
  });
}
