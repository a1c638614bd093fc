// An assistant around one of the scrollers, and what the actions do with it and read from it.
import { memo, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { eachPaint } from '../../__tests__/browser/harness/inPage/eachPaint.ts';
import { inEachFrame } from '../frames.js';
import { scrollers } from './scrollers.jsx';

const STYLE = `
  body { font: 16px/24px sans-serif } p { margin: 0 }
  #app { display: flex; flex-direction: column; height: 600px }
  #composer { flex: none; position: sticky; bottom: 0; margin-top: auto; background: silver }
  #latest { position: absolute; right: 40px; top: 40px; width: 40px; height: 40px }`;
const WORDS = 'A few more words of a long reply arrive. ';

const $ = (id) => document.getElementById(id);
const rect = (id) => $(id).getBoundingClientRect();

let made = 0;
const create = (isQuestion, length) => ({
  id: `m${made++}`,
  isQuestion,
  text: WORDS.repeat(length),
});
const threadOf = (rows) =>
  Array.from({ length: rows }, (_, n) => create(n % 2 === 0, n % 2 ? 6 + (n % 5) * 2 : 1));

/** A token renders its own row and no other. */
const renderers = new Map();

const Row = memo(function Row({ message }) {
  const subscribe = (notify) => (renderers.set(message, notify), () => renderers.delete(message));
  useSyncExternalStore(subscribe, () => `${message.text.length} ${message.isThinking}`);
  const [isOpen, setIsOpen] = useState(false);
  return (
    <div id={message.id}>
      {!message.isQuestion && (
        <button id={`${message.id}-toggle`} onClick={() => setIsOpen(!isOpen)}>
          Reasoning
        </button>
      )}
      {(isOpen || message.isThinking) && <div style={{ height: 700 }} />}
      <p>{message.text}</p>
    </div>
  );
});
const renderRow = (message) => <Row key={message.id} message={message} />;

const toEnd = { current: null };
let state;
let root;

function update(changes) {
  state = { ...state, ...changes };
  const { contender, isSticky, thread, width, composerHeight, ...props } = state;
  const Scroller = scrollers[contender];
  const composer = <div id="composer" style={{ height: composerHeight }} />;
  flushSync(() =>
    root.render(
      <div id="app" style={{ width }}>
        <Scroller
          key={thread}
          {...props}
          {...{ renderRow, toEnd }}
          composer={isSticky && composer}
        />
        {!isSticky && composer}
      </div>,
    ),
  );
}

const last = (back = 1) => state.messages.at(-back);

function changeReply(changes) {
  Object.assign(last(), changes);
  flushSync(renderers.get(last()));
}

/** How many px of the last message lie below the composer's top. */
const hiddenEnd = () => Math.max(0, rect(last().id).bottom - rect('composer').top);

export const chat = {
  update,
  hiddenEnd,
  changeReply,
  lastId: (back) => last(back).id,
  topOf: (id) => rect(id).top,
  /** The first message that begins in view. */
  reading: () => state.messages.find(({ id }) => rect(id).top >= 0).id,
  composerGap: () => 600 - rect('composer').bottom,

  open({ rows, ...setup }) {
    document.head.insertAdjacentHTML('beforeend', `<style>${STYLE}</style>`);
    root = createRoot($('root'));
    chat.painted = [];
    update({ thread: 0, width: 700, composerHeight: 60, messages: threadOf(rows), ...setup });
  },

  /** Notes where the last message is in each frame that is painted with it. */
  watchPaints: () =>
    void eachPaint(() => state?.messages.length && chat.painted.push(rect(last().id).top)),

  stream: (frames) => inEachFrame(frames, () => changeReply({ text: last().text + WORDS })),
  fetchThread: () => update({ messages: threadOf(30) }),
  switchThread: () => update({ thread: state.thread + 1, messages: threadOf(24) }),
  loadOlder: () => update({ messages: [...threadOf(10), ...state.messages] }),

  /** Takes `dropped` messages off the end, and adds a reply: with a question, unless one is left. */
  ask(dropped = 0) {
    const kept = state.messages.slice(0, state.messages.length - dropped);
    update({ messages: [...kept, ...(dropped % 2 ? [] : [create(true, 1)]), create(false, 0)] });
    if (!state.isPinned) toEnd.current();
  },

  /** Waits until the last message has stood still for half a second of frames. */
  async rest() {
    for (let still = 0, before; still < 30;) {
      await new Promise(requestAnimationFrame);
      const top = last() && rect(last().id).top;
      still = top === before ? still + 1 : 0;
      before = top;
    }
  },
};
