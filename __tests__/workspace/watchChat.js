// Runs in the page, and judges every frame of the assistant that is painted.
import { native } from '../browser/harness/inPage/clock.js';
import { eachPaint } from '../browser/harness/inPage/eachPaint.js';

/** The `scroll-margin-top` of a question. */
const MARGIN = 16;

const chat = () => $('chat');
const question = () => all('[data-role=user]').at(-1);
const fromTop = (element) => topOf(element) - topOf(chat());
const behind = () => chat().scrollHeight - chat().clientHeight - chat().scrollTop;
const isOff = (px) => Math.abs(px) > 1.5;

/** The first line in view, but for the reasoning, which folds by itself. */
const firstLine = () =>
  all('#chat [data-role] :is(p, li, pre, h3, button[aria-expanded])').find(
    (each) => rect(each).bottom > topOf(chat()) && topOf(each) < topOf('composer'),
  );

/** Each makes a rule for the frames to come, which gives what is wrong. */
const RULES = {
  following: () => () => isOff(behind()) && `The end is ${behind()} px out of view.`,
  pinned: () => () =>
    isOff(fromTop(question()) - MARGIN) && `The question is at ${fromTop(question())}.`,
  // The question stays until the reply has filled the view.
  pinnedThenFollowing: () => () =>
    RULES.following()() || (fromTop(question()) > MARGIN + 1.5 && RULES.pinned()()),
  reading() {
    let line;
    let top;
    return () => {
      // Where the list has become too short for it, a line has to come down.
      const isPushed = line && fromTop(line) > top && !isOff(behind());
      if (!line?.isConnected || isPushed) [line, top] = [firstLine(), undefined];
      if (!line) return;
      top ??= fromTop(line);
      return (
        isOff(fromTop(line) - top) &&
        `The line being read has moved from ${top} to ${fromTop(line)}.`
      );
    };
  },
  rewrapping() {
    const message = firstLine()?.closest('[data-role]');
    return () =>
      message?.isConnected &&
      (rect(message).bottom < topOf(chat()) || topOf(message) > topOf('composer')) &&
      'The message being read has left the view.';
  },
};

export function watchChat() {
  let rule;
  const watch = {
    faults: [],
    behind,
    question,
    /** Holds the frames from now on to a rule. With no name, the reader is moving the list. */
    expect(name) {
      watch.mode = name;
      rule = RULES[name]?.();
    },
    /** The same, once the list has got to where the rule holds. */
    async expectSoon(name) {
      const fault = RULES[name]();
      // A glide is within a px of its end a few frames before the browser says that it is over.
      let held = 0;
      await until(() => (held = fault() ? 0 : held + 1) > 4).catch(() =>
        Promise.reject(new Error(`Never ${name}: ${fault()}`)),
      );
      watch.expect(name);
    },
    /** Waits until a line has stood still for some frames. */
    async untilStill() {
      let still = 0;
      let last;
      await until(() => {
        still = chat().scrollTop === last ? still + 1 : 0;
        last = chat().scrollTop;
        return still > 8;
      });
    },
  };

  eachPaint(() => {
    if (!chat()) return;
    const gap = rect(chat()).bottom - rect('composer').bottom;
    const faults = [
      isOff(gap) && `The composer is ${gap} px above the bottom.`,
      (scrollY || document.querySelector('main').scrollTop) &&
        'The page around the chat has moved.',
      question() && rule?.(),
    ];
    const fault = faults.find(Boolean);
    if (fault && !watch.faults.length) watch.faults.push(`While ${watch.mode}: ${fault}`);
  }, native.requestAnimationFrame);
  return watch;
}
