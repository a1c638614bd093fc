import { countFrames } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { onInput } from './input.js';

/** The input that has moved the focus. With none, a script has, or a screen reader. */
export type FocusCause =
  | { kind: 'tab' | 'key' | 'script' }
  /** `path` is what was pressed, innermost first. A script may have answered with a focus elsewhere. */
  | { kind: 'press'; path: Element[] };

export interface FocusCauses {
  /** To be asked while `focused` is taking the focus. */
  of(focused: Element): FocusCause;
  stop: Cleanup;
}

/** An app that answers a click with a focus does so within this many frames. */
const ANSWER_FRAMES = 3;

/** `beforeTab` is called before the browser has done anything about a Tab. */
export function watchFocusCauses(view: Window, beforeTab: () => void): FocusCauses {
  let cause: FocusCause = { kind: 'script' };
  /** One Tab moves the focus once. */
  let tabbedTo: Element | undefined;

  let isDown = false;
  const answering = countFrames();

  // In the capture phase, since a widget may move the focus in its own handler.
  function onKey({ type, key }: KeyboardEvent): void {
    tabbedTo = undefined;
    cause = { kind: type === 'keyup' ? 'script' : key === 'Tab' ? 'tab' : 'key' };
    if (cause.kind === 'tab') beforeTab();
  }

  return {
    of(focused) {
      if (cause.kind === 'tab' && (tabbedTo ??= focused) !== focused) cause = { kind: 'key' };
      return cause.kind === 'press' && !isDown && !answering.isCounting()
        ? { kind: 'script' }
        : cause;
    },
    stop: combine(
      listen(view, 'keydown keyup', onKey),
      // A Tab that leaves the window is released elsewhere.
      listen(view, 'blur', () => (cause = { kind: 'script' }), {}),
      onInput(view, ({ kind, path }) => {
        if (kind === 'press') cause = { kind, path };
        if (!/press|release|click/.test(kind)) return;
        isDown = kind === 'press';
        answering.start(ANSWER_FRAMES);
      }),
      answering.stop,
    ),
  };
}
