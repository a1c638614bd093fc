import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeSizes } from '../dom/observe.js';
import { matches } from '../dom/tree.js';
import { lengthOf, type Box } from '../geometry/axes.js';
import { boxOf, isRendered } from '../geometry/box.js';
import { caretBoxOf } from '../geometry/caret.js';
import { createBarFinder } from '../geometry/findBars.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import { messagesOf, ownLabelsOf, shownWith } from './companions.js';
import { fieldFraming, type ViewMargins } from './fieldFraming.js';
import { faceOf, FLAGGED, isMultiLine, isOneLine } from './fields.js';
import { viewOfField } from './fieldView.js';
import { whenStill } from './whenStill.js';

/** The moves that a container can make for the control that has the focus. Each is the least. */
export interface FocusedField {
  element: Element;
  labels(): Element[];
  isOutOfSight(): boolean;
  /** Brings it inside the margins, with its label; and `withMessage` if it is wrong. */
  show(withMessage?: boolean): void;
  /** The same, but only if part of it, or of its `companions`, is hidden. */
  showIfHidden(companions?: Element[]): void;
  /** Once the form has rendered: the same, if it is wrong and part of its message is hidden. */
  showMessageSoon(isWanted: () => boolean): void;
  /** In the next frame, when the browser has had its go: shows the caret, if that is hidden. */
  showCaretSoon(): void;
  stop: Cleanup;
}

/** A field that was in view stays so as it grows, if it `mayMove`. */
export function watchFocusedField(
  element: Element,
  viewMargins: () => ViewMargins,
  mayMove: () => boolean,
): FocusedField {
  const bars = createBarFinder();
  const face = faceOf(element);
  const view = viewOfField(face, bars);
  const ended = new AbortController();
  let height = lengthOf(boxOf(element).y);
  let stopWaiting: Cleanup | undefined;

  function move(box: () => Box, companions: Element[] = [], margins?: ViewMargins): void {
    if (!isRendered(element)) return;
    void runToTarget(face, {
      block: 'nearest',
      offset: 'auto',
      smooth: false,
      background: true,
      settle: 0,
      signal: ended.signal,
      partOf: box,
      framing: fieldFraming({ box, companions: () => companions, viewMargins: () => margins }),
    });
  }

  const labels = (): Element[] => shownWith(face, ownLabelsOf(element));

  const messages = (): Element[] =>
    matches(element, FLAGGED) ? shownWith(face, messagesOf(element)) : [];
  const isHidden = (companion: Element): boolean => view.hiddenLength(boxOf(companion)) > 0;

  function show(withMessage?: boolean): void {
    move(view.neededBox, [...labels(), ...(withMessage ? messages() : [])], viewMargins());
  }

  function showCaret(): void {
    const caret = (): Box => caretBoxOf(element);
    // Finding the caret of a text area is costly, and most fields are all in view.
    if (!view.hiddenLength(boxOf(element)) || !view.hiddenLength(caret())) return;
    if (isOneLine(element)) show();
    else move(caret);
  }

  function onResize(): void {
    const box = boxOf(element);
    const growth = lengthOf(box.y) - height;
    height += growth;
    if (growth <= 0 || !mayMove()) return;
    const hidden = view.hiddenLength(box);
    if (hidden && hidden <= growth + 1) move(view.neededBox);
  }

  return {
    element,
    labels,
    isOutOfSight: view.isOutOfSight,
    show,
    showIfHidden(companions = []) {
      if (view.hiddenLength() || companions.some(isHidden)) show();
    },
    showMessageSoon(isWanted) {
      const onStill = (): unknown =>
        isWanted() && mayMove() && messages().some(isHidden) && !view.isTall() && show(true);
      stopWaiting?.();
      stopWaiting = whenStill(element, () => boxOf(element), onStill);
    },
    showCaretSoon() {
      if (isMultiLine(element) || isOneLine(element)) requestFrame(showCaret, element);
    },
    stop: combine(observeSizes([element], onResize, { box: 'border-box' }), bars.stop, () => {
      ended.abort();
      cancelFrame(showCaret);
      stopWaiting?.();
    }),
  };
}
