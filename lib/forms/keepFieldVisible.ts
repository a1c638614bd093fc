import { cancelFrame, now, requestFrame } from '../dom/frames.js';
import { isShallowEqual } from '../dom/isShallowEqual.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeSizes } from '../dom/observe.js';
import { contains, viewOf } from '../dom/tree.js';
import { correctPosition, isHeld } from '../engine/run/correctPosition.js';
import { aim } from '../geometry/aim.js';
import { gap, lengthOf, overlap, perAxis, type Box, type Span } from '../geometry/axes.js';
import { boxOf, isRendered } from '../geometry/box.js';
import { planOn } from '../geometry/plan.js';
import { portOf, toPort } from '../geometry/port.js';
import { positionOf, viewSizeOf } from '../geometry/view.js';
import { onViewResize, visualBoxOf } from '../geometry/visualViewport.js';
import { isPressing, scrollingAround, watchReader } from '../reader/activity.js';
import { onFocusIn, onFocusOut, type Input } from '../reader/input.js';
import { onAnyScroll } from '../reader/onScroll.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import { fieldFraming } from './fieldFraming.js';
import { companionsOf } from './companions.js';
import { presentFields } from './presentFields.js';

export interface FieldSettings {
  /** The inset to keep a field inside, as fractions of the scroller. */
  margins: Box;
  revealsOnFocus: boolean;
  /** How long after a focus a resize is taken for the on-screen keyboard. */
  keyboardMs: number;
  onFocus(field: Element | null): void;
}

export interface FieldKeeper {
  /** Focuses a field and reveals it, with its message too if it `isWrong`. */
  focus(field: Element, isWrong?: boolean): void;
  /** Reveals the focused field again, unless the reader has scrolled away from it. */
  keep(): void;
  stop(): void;
}

/**
 * Keeps the focused field of `box` in view, through clicks, resizes and the keyboard. `scroller` is
 * that box itself, or the page.
 */
export function keepFieldVisible(
  box: Element,
  scroller: Element,
  settings: () => FieldSettings,
): FieldKeeper {
  const view = viewOf(scroller);
  const root = box.getRootNode() as Document;
  let field: Element | undefined;
  let wrongField: Element | undefined;
  let isLeftBehind = false;
  let isDue = false;
  /** Until then, a resize is the keyboard opening. */
  let keyboardUntil = 0;
  let hasKeyboard = false;
  let height = viewSizeOf(scroller).y;
  const seenHeight = (): number => {
    const whole: Span = [0, viewSizeOf(scroller).y];
    const visual = visualBoxOf(scroller);
    return lengthOf(visual ? overlap(whole, toPort(visual, portOf(scroller)).y) : whole);
  };
  let running: AbortController | undefined;
  let position = positionOf(scroller);
  let unwatchSize: Cleanup | undefined;

  /** A field may grow as it is typed in. */
  function setField(next: Element | undefined): void {
    field = next;
    unwatchSize?.();
    unwatchSize =
      next &&
      observeSizes([next], (isFirst) => !isFirst && settings().revealsOnFocus && keep(), {
        box: 'border-box',
      });
  }

  function reveal(): void {
    const shown = field;
    // Moving a field between the press and the release would take the click away from it.
    isDue = isPressing(scroller);
    if (!shown || isDue || isHeld(shown) || !isRendered(shown)) return;
    const companions = (): Element[] => companionsOf(shown, shown === wrongField);
    running?.abort();
    running = new AbortController();
    void runToTarget(shown, {
      block: 'nearest',
      offset: 'auto',
      smooth: false,
      background: true,
      // A message may be rendered a moment after its field is focused.
      settle: shown === wrongField ? undefined : 0,
      signal: running.signal,
      framing: fieldFraming(shown, scroller, settings().margins, companions),
    });
    position = positionOf(scroller);
  }

  function keep(): void {
    height = viewSizeOf(scroller).y;
    if (!isLeftBehind) reveal();
  }

  function onViewportResize(): void {
    // A toolbar comes and goes as the reader scrolls.
    if (scrollingAround(field ?? scroller)) return;
    hasKeyboard = true;
    // A box that is all in sight, and no different, is not concerned.
    if (seenHeight() < height - 1 || (box === scroller && height !== viewSizeOf(scroller).y))
      keep();
    height = viewSizeOf(scroller).y;
  }

  /** Chromium centres a field before it tells of the focus. The least move starts from before that. */
  function undoCentring(event: Event): void {
    const target = event.target as Element;
    if (target === field || !settings().revealsOnFocus) return;
    const centred = planOn(aim(target, { block: 'center', inline: 'center' }), scroller);
    if (!centred || isShallowEqual(centred.at, position)) return;
    const { at, reach } = centred;
    correctPosition(
      scroller,
      perAxis((axis) => (gap(at[axis], reach[axis]) < 2 ? position : at)[axis]),
    );
  }

  function onEnter(event: Event): void {
    const target = event.target as Element;
    // The window getting its focus back is no reason to move.
    if (target === field || target === box) return;
    setField(target);
    isLeftBehind = hasKeyboard = false;
    keyboardUntil = now() + settings().keyboardMs;
    if (settings().revealsOnFocus) {
      reveal();
      // Other engines do their own scrolling after this event.
      requestFrame(keep, scroller);
    }
    settings().onFocus(target);
  }

  function onLeave(): void {
    if (!field || (root.activeElement === field && !scroller.ownerDocument.hasFocus())) return;
    setField(undefined);
    wrongField = undefined;
    running?.abort();
    settings().onFocus(null);
  }

  function onMove(moved: Element): void {
    position = positionOf(scroller);
    if (!field || !contains(moved, field)) return;
    if (hasKeyboard && now() < keyboardUntil) return keep();
    // A scroll that comes with a resize is clamping.
    if (height !== viewSizeOf(scroller).y) return;
    isLeftBehind = [scroller, scroller.ownerDocument.documentElement].some((each) => {
      const port = portOf(each);
      const [top, bottom] = toPort(boxOf(field as Element), port).y;
      return bottom <= 0 || top >= port.size.y;
    });
  }

  function onReader({ scrolls }: Input): void {
    if (scrolls) keyboardUntil = 0;
    if (isDue && !isPressing(scroller)) requestFrame(keep, scroller);
  }

  if (contains(box, root.activeElement)) setField(root.activeElement ?? undefined);

  return {
    keep,

    focus(target, isWrong) {
      (target as HTMLElement).focus({ preventScroll: true });
      setField(target);
      wrongField = isWrong ? target : undefined;
      isLeftBehind = false;
      reveal();
    },

    stop: combine(
      onFocusIn(box, (_, event) => undoCentring(event)),
      // In the bubbling phase, so that nested containers act inner first.
      onFocusIn(box, (_, event) => onEnter(event), {}),
      onFocusOut(box, onLeave),
      presentFields(box, (linked) =>
        fieldFraming(linked, scroller, settings().margins, () => companionsOf(linked, true), true),
      ),
      onAnyScroll(root, onMove),
      watchReader(view, onReader),
      onViewResize(scroller, onViewportResize),
      () => {
        running?.abort();
        unwatchSize?.();
        cancelFrame(keep);
      },
    ),
  };
}
