// When a form may move for the focus. It goes by what has caused that focus.
import { now } from '../dom/frames.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { contains, matches, viewOf } from '../dom/tree.js';
import { correctPosition, isBeingScrolled } from '../engine/run/correctPosition.js';
import { lengthOf, overlap, type Box, type Span } from '../geometry/axes.js';
import { boxOf } from '../geometry/box.js';
import { chainOf, isMeantToScroll } from '../geometry/chain.js';
import { portOf, toPort } from '../geometry/port.js';
import { isOutOfSight, viewsAround } from '../geometry/sight.js';
import { sticksOn } from '../geometry/style.js';
import { positionOf, viewSizeOf } from '../geometry/view.js';
import { onViewResize, visualBoxOf } from '../geometry/visualViewport.js';
import { isPressing, isReaderScrolling, watchReader } from '../reader/activity.js';
import { watchFocusCauses } from '../reader/focusCause.js';
import { onFocusIn, onFocusOut, type Input } from '../reader/input.js';
import { onMove } from '../reader/moves.js';
import type { Move } from '../reader/records.js';
import type { ViewMargins } from './fieldFraming.js';
import { FIELDS, isMultiLine, isOneLine } from './fields.js';
import { watchFocusedField, type FocusedField } from './focusedField.js';
import { presentFields } from './presentFields.js';
import { DOUBLE_CLICK_MS, whenStill } from './whenStill.js';

export interface FieldSettings {
  /** The inset to keep a field inside, as fractions of the scroller. */
  margins: Box;
  revealsOnFocus: boolean;
  /** How long after a focus a resize is taken for the on-screen keyboard. */
  keyboardMs: number;
  onFocus(field: Element | null): void;
}

export interface FieldKeeper {
  /** Focuses a field and shows it. */
  focus(field: Element): void;
  /** Shows a field that has had the focus since before there was a container, if it is hidden. */
  showFocused(): void;
  /** After a resize, shows the focused field if that has hidden it. */
  keep(): void;
  stop(): void;
}

interface Mending {
  /** These have to be seen too. */
  labels?: Element[];
  atLeast?: number;
  /** The app has focused it in answer to a press, as a stepper or an editor's toolbar does. */
  isAnswer?: boolean;
}

/** Keys after which the caret is elsewhere. An editor may make its own edits, with no `input` event. */
const movesCaret = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  /^(Arrow|Home|End|Enter|Backspace|Delete)/.test(key) ||
  (key?.length === 1 && !ctrlKey && !metaKey);

const isScrolledAway = (field: Element): boolean =>
  isOutOfSight(boxOf(field), viewsAround(field, boxOf(field)));

/** Keeps the focused field of `box` in view. `scroller` is that box itself, or the page. */
export function keepFieldVisible(
  box: Element,
  scroller: Element,
  settings: () => FieldSettings,
): FieldKeeper {
  const view = viewOf(scroller);
  const root = box.getRootNode() as Document;
  const viewMargins = (): ViewMargins => ({ scroller, margins: settings().margins });
  let field: FocusedField | undefined;
  /** The reader's last word on it was a press, so it stays where it is. */
  let isPressed = false;
  /** Tab has scrolled it to an edge, where a browser might have centred it. Its message needs room. */
  let isAtEdge = false;
  /** Whether the reader or a script has scrolled since it took the focus. */
  let wasScrolled = false;
  /** The field that has been scrolled out of sight. It may lose the focus, and get it back. */
  let leftBehind: Element | undefined;
  let unwatchMoves: Cleanup | undefined;
  /** What was last pressed in the box, until the focus goes elsewhere in it. */
  let lastPress: Element[] = [];
  let stopWaiting: Cleanup | undefined;
  /** Until then, a resize is the keyboard opening. */
  let keyboardUntil = 0;
  let hasKeyboard = false;
  let height = viewSizeOf(scroller).y;
  let beforeTab = positionOf(scroller);
  const causes = watchFocusCauses(view, () => (beforeTab = positionOf(scroller)));

  function setField(next: Element | undefined): FocusedField | undefined {
    stopWaiting?.();
    field?.stop();
    if (next) watchMovesAround(next);
    isPressed = isAtEdge = wasScrolled = hasKeyboard = false;
    const mayMove = (): boolean => settings().revealsOnFocus && !isPressed;
    return (field = next && watchFocusedField(next, viewMargins, mayMove));
  }

  /** Lets the app and the browser scroll as they will, and then shows the field if it is hidden. */
  function mendLater(shown: FocusedField, { labels = [], atLeast, isAnswer }: Mending = {}): void {
    const { element } = shown;
    // Moving a field between the press and the release would take the click away from it.
    const measure = (): unknown => [[element, ...labels].map(boxOf), isPressing(element) && now()];
    function mend(): void {
      if (isPressing(element) || leftBehind) return;
      // What was pressed stays where it is, for as long as some of the field can be seen.
      if (isAnswer && !wasScrolled && !shown.isOutOfSight()) return;
      shown.showIfHidden(wasScrolled ? [] : labels);
    }
    stopWaiting = whenStill(element, measure, mend, atLeast);
  }

  const scrollsWith = (element: Element): boolean =>
    chainOf(element).some(
      (each) => each.scroller === scroller && !sticksOn(each.sticky, 'y') && !each.fixed,
    );

  /** Chromium centres a field before it tells of the focus. The least move starts from before that. */
  function undoCentring(target: Element): void {
    const isTab = causes.of(target).kind === 'tab' && target !== field?.element;
    if (isTab && settings().revealsOnFocus && scrollsWith(target))
      correctPosition(scroller, beforeTab);
  }

  function answerFocus(shown: FocusedField): void {
    const { element } = shown;
    const cause = causes.of(element);
    const isOwn = (each: Element): boolean =>
      each === element || (each as Partial<HTMLLabelElement>).control === element;
    // A select gives the focus back to its button as it closes.
    isPressed = cause.kind === 'press' || (cause.kind !== 'tab' && lastPress.some(isOwn));
    if (cause.kind === 'tab') {
      if (scrollsWith(element)) shown.show();
      isAtEdge = positionOf(scroller).y !== beforeTab.y;
      // Other engines scroll after this event, and a label may float up.
      mendLater(shown, { labels: shown.labels() });
    } else if (cause.kind === 'press' && cause.path.some(isOwn)) {
      if (isOneLine(element)) mendLater(shown, { atLeast: DOUBLE_CLICK_MS });
    } else if (matches(element, cause.kind === 'key' ? `${FIELDS},button,a` : FIELDS)) {
      mendLater(shown, { isAnswer: isPressed });
    }
  }

  function onEnter(target: Element): void {
    // The window getting its focus back is no reason to move.
    if (target === field?.element || target === box) return;
    const shown = setField(target) as FocusedField;
    if (target !== leftBehind || !isScrolledAway(target)) leftBehind = undefined;
    keyboardUntil = now() + settings().keyboardMs;
    if (settings().revealsOnFocus) answerFocus(shown);
    if (!lastPress.includes(target)) lastPress = [];
    settings().onFocus(target);
  }

  function onLeave(): void {
    const isWindows = root.activeElement === field?.element && !scroller.ownerDocument.hasFocus();
    if (!field || isWindows) return;
    setField(undefined);
    settings().onFocus(null);
  }

  function onReader({ kind, scrolls, path, event }: Input): void {
    const isInField = !!field && path.includes(field.element);
    if (kind === 'press' && path.includes(box)) lastPress = path;
    if (scrolls) keyboardUntil = 0;
    if (scrolls || (kind === 'press' && !isInField)) stopWaiting?.();
    if (!field || !isInField) return;
    if (kind === 'press') isPressed = true;
    const isEdit =
      kind === 'key' &&
      isMultiLine(field.element) &&
      matches(field.element, ':read-write') &&
      movesCaret(event as KeyboardEvent);
    if (kind !== 'typing' && !isEdit) return;
    isPressed = false;
    if (settings().revealsOnFocus) field.showCaretSoon();
    if (isAtEdge) field.showMessageSoon(() => !wasScrolled);
  }

  function keep(): void {
    height = viewSizeOf(scroller).y;
    if (!field || leftBehind || isPressing(scroller)) return;
    if (isPressed && !isOneLine(field.element)) field.showCaretSoon();
    else if (hasKeyboard) field.show(true);
    else field.showIfHidden();
  }

  function seenHeight(): number {
    const whole: Span = [0, viewSizeOf(scroller).y];
    const visual = visualBoxOf(scroller);
    return lengthOf(visual ? overlap(whole, toPort(visual, portOf(scroller)).y) : whole);
  }

  function onViewportResize(): void {
    // A toolbar comes and goes as the reader scrolls.
    if (isReaderScrolling(field?.element ?? scroller)) return;
    hasKeyboard = true;
    // A box that is all in sight, and no different, is not concerned.
    if (seenHeight() < height - 1 || (box === scroller && height !== viewSizeOf(scroller).y))
      keep();
    height = viewSizeOf(scroller).y;
  }

  /** This outlasts the focus, which a popup may borrow while the reader scrolls. */
  function watchMovesAround(element: Element): void {
    function onScrolled(moved: Element, { source }: Move): void {
      // A correction of the kit's is nobody's wish.
      if (source === 'layout' || (source === 'kit' && !isBeingScrolled(moved))) return;
      // A phone scrolls by itself as its keyboard opens.
      if (source !== 'kit' && hasKeyboard && now() < keyboardUntil) return keep();
      wasScrolled = true;
      leftBehind = isScrolledAway(element) ? element : undefined;
    }
    const scrollers = chainOf(element)
      .map((each) => each.scroller)
      .filter(isMeantToScroll);
    const unwatchOld = unwatchMoves;
    unwatchMoves = combine(
      ...scrollers.map((each) => onMove(each, (move) => onScrolled(each, move))),
    );
    unwatchOld?.();
  }

  const { activeElement } = root;
  if (activeElement && activeElement !== box && contains(box, activeElement))
    setField(activeElement);

  return {
    keep,
    showFocused() {
      leftBehind = undefined;
      keep();
    },
    focus(target) {
      (target as HTMLElement).focus({ preventScroll: true });
      leftBehind = undefined;
      setField(target)?.show();
    },
    stop: combine(
      onFocusIn(box, (_, event) => undoCentring(event.target as Element)),
      // In the bubbling phase, so that nested containers act inner first.
      onFocusIn(box, (_, event) => onEnter(event.target as Element), {}),
      onFocusOut(box, onLeave),
      presentFields(box, viewMargins),
      watchReader(view, onReader),
      onViewResize(scroller, onViewportResize),
      causes.stop,
      () => setField(undefined),
      () => unwatchMoves?.(),
    ),
  };
}
