import { attempt } from '../dom/attempt.js';
import { idOf } from '../dom/tree.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { RunOptions, ScrollResult } from '../engine/options/types.js';
import { moveFocus } from '../engine/target/moveFocus.js';
import { revealing } from '../engine/target/revealers.js';
import { uncover } from '../engine/target/uncover.js';
import { perSide, type Box } from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { caretBoxOf } from '../geometry/caret.js';
import { chainOf, isScrollable } from '../geometry/chain.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import { labelsOf, messagesOf, shownWith } from './companions.js';
import { fieldFraming, type ViewMargins } from './fieldFraming.js';
import { controlOf, faceOf, VIEW_MARGIN } from './fields.js';
import { lookAt } from './fieldView.js';
import type { Invalid } from './findInvalid.js';
import { viewMarginsAround } from './presentFields.js';

const DEFAULTS: RunOptions = { block: 'nearest', smooth: false, focus: true };

/** What is shown and focused for it, unless that is hidden. */
export const targetOf = ({ element, isMessage }: Invalid): Element | undefined =>
  isMessage ? element : controlOf(element);

function viewMarginsOf(field: Element): ViewMargins | undefined {
  const scroller = chainOf(field).find((each) => isScrollable(each.scroller))?.scroller;
  return (
    viewMarginsAround(field) ?? (scroller && { scroller, margins: perSide(() => VIEW_MARGIN) })
  );
}

function scrollTo(invalid: Invalid, options: RunOptions): Promise<ScrollResult> {
  const { focus, offset, block, onStart } = options;
  /** They stay as they are found, though the reader may mend the field during the hold. */
  let control: Element | undefined;
  let target: Element | undefined;
  let isTall = false;
  let viewMargins: ViewMargins | undefined;
  const box = (): Box => (isTall ? caretBoxOf : boxOf)(target as Element);

  function companions(): Element[] {
    const own = !control || invalid.isMessage ? [] : [...labelsOf(control), ...messagesOf(control)];
    return shownWith(target as Element, [...own, ...invalid.marked]);
  }

  function find(): Element | undefined {
    control ??= targetOf(invalid);
    return target ?? (control && faceOf(control));
  }

  function onFound(found: Element): void {
    target = found;
    if (!control?.isConnected) control = found;
    lookAt(found, (view) => {
      isTall = view.isTall();
      const isShown = [box(), ...companions().map(boxOf)].every((each) => !view.hiddenLength(each));
      // What is all in view stays where it is, and so does the button that was pressed.
      const hasOwnPlace = isShown || block !== 'nearest' || (!!offset && offset !== 'auto');
      viewMargins = hasOwnPlace ? undefined : viewMarginsOf(found);
    });
  }

  const named = invalid.element.closest('[id]');
  return runToTarget(find, {
    ...options,
    offset: offset || 'auto',
    clearsBars: true,
    waitFor: 0,
    isOptional: true,
    revealId: named ? idOf(named) : undefined,
    partOf: box,
    framing: fieldFraming({
      box,
      companions,
      viewMargins: () => viewMargins,
      isAligned: block !== 'nearest',
    }),
    onFound,
    // At once and not on arrival, so that what is typed during a glide goes into the field.
    focus: false,
    onStart() {
      if (focus && control) moveFocus(control);
      onStart?.();
    },
  });
}

/** Shows and focuses the first of `wrong` that can be shown, or that the app can open. */
export async function showInvalid(wrong: Invalid[], given: RunOptions): Promise<ScrollResult> {
  const { onEnd, ...options } = mergeOptions(given, DEFAULTS);
  let result: ScrollResult = 'not-found';
  for (const invalid of wrong) {
    uncover(invalid.element);
    if (targetOf(invalid) || revealing.isPossible?.()) result = await scrollTo(invalid, options);
    if (result !== 'not-found') break;
  }
  attempt(() => onEnd?.(result));
  return result;
}
