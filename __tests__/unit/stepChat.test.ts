import { createChatState } from '../../lib/chat/chatState.js';
import { noteList, showsEnd, stepChat } from '../../lib/chat/stepChat.js';

/** A 400 px view of a list that can scroll by 1000 px, at its end. */
const measure = (changes = {}) => {
  const { range = 1000, at = range } = changes;
  return {
    turn: undefined,
    initial: undefined,
    followReply: false,
    isSmooth: false,
    time: 0,
    at,
    range,
    length: range,
    end: range,
    viewHeight: 400,
    isAtEnd: at >= range,
    exchange: undefined,
    hasContent: () => true,
    textOf: () => undefined,
    wereRowsReplaced: () => false,
    wereRowsPrepended: () => false,
    isVirtual: () => false,
    footerHeight: () => 0,
    unmeasuredHeight: () => 0,
    openedDepth: () => undefined,
    readingPosition: () => at,
    ...changes,
  };
};
const stateAt = (mode, changes) => {
  const now = measure(changes);
  return noteList(createChatState(now, now.at, mode), now, 0);
};
const exchange = (height) => ({
  top: 1000,
  depth: 1000,
  width: 400,
  height,
  replyHeight: height - 20,
  question: 'Why?',
  hasSpacer: height < 400,
});
const turnOf = (height, changes) => ({
  turn: 'q',
  exchange: exchange(height),
  range: 1000 + Math.max(0, height - 400),
  length: 600 + height,
  ...changes,
});
const moved = (source, from, at) => ({ at, move: { source, from: { y: from }, to: { y: at } } });
const outcome = (state, changes) => {
  const step = stepChat(Object.freeze(state), Object.freeze(measure(changes)));
  return [step.state.mode, ...step.writes.map(({ kind }) => kind)];
};

test.each([
  ['follows growth', 'following', { at: 1000, range: 1200 }, ['following', 'jumpToEnd']],
  [
    'glides after it',
    'following',
    { at: 1000, range: 1200, isSmooth: true },
    ['following', 'glide'],
  ],
  [
    'waits for a press',
    'following',
    { at: 1000, range: 1200, isReaderActing: true },
    ['following'],
  ],
  ...['reader', 'script', 'kit'].map((source) => [
    `lets go of a move up by the ${source}`,
    'following',
    moved(source, 1000, 900),
    ['reading', 'keepReading'],
  ]),
  ['undoes one by the layout', 'following', moved('layout', 1000, 900), ['following', 'jumpToEnd']],
  [
    'follows on when it is clamped',
    'following',
    { range: 800, ...moved('layout', 1000, 800) },
    ['following'],
  ],
  ['follows again at the end', 'reading', moved('reader', 500, 1000), ['following']],
  ['leaves a scroll to the engine', 'toEnd', { at: 300 }, ['toEnd']],
])('a chat %s', (_, mode, now, expected) => {
  expect(outcome(stateAt(mode, { at: mode === 'reading' ? 500 : 1000 }), now)).toEqual(expected);
});

test.each([
  ['an end of a moment ago', 1020, 0, 'following'],
  ['a place near it', 1030, 0, 'reading'],
  ['an end from before older rows came', 1020, 20, 'reading'],
])('a scroll down that stops at %s, while a reply streams', (_, at, shift, mode) => {
  const grow = (state, range) => noteList(state, measure({ at: 500, range }), shift);
  const state = [1020, 1040, 1060].reduce(grow, stateAt('reading', { at: 500 }));
  expect(outcome(state, { range: 1060, ...moved('reader', 500, at) })[0]).toBe(mode);
});

test('it opens only once it has content', () => {
  const state = createChatState(measure(), 0);
  expect(stepChat(state, measure({ range: 0, hasContent: () => false })).state.isOpened).toBe(
    false,
  );
  expect(outcome(state, { at: 0 })).toEqual(['following', 'stop', 'jumpToEnd']);
});

test('a new question is travelled to, and another thread is jumped to', () => {
  const now = turnOf(40, { at: 600 });
  expect(outcome(stateAt('following'), now)).toEqual(['toTurn', 'stop', 'travelToTurn']);
  expect(outcome(stateAt('following'), { ...now, wereRowsReplaced: () => true })).toEqual([
    'pinned',
    'stop',
    'jump',
  ]);
});

test('a reply that fills the view is followed only with followReply', () => {
  const state = stateAt('pinned', turnOf(300));
  expect(outcome(state, turnOf(500, { at: 1000 }))).toEqual(['pinned']);
  expect(showsEnd(state, measure(turnOf(500, { at: 1000 })))).toBe(false);
  expect(outcome(state, turnOf(500, { at: 1000, followReply: true }))).toEqual([
    'following',
    'jumpToEnd',
  ]);
});

test('a cleared reply pins its question, unless it is back at once', () => {
  const cleared = measure(
    turnOf(40, { ...moved('layout', 1500, 1000), readingPosition: () => undefined }),
  );
  const step = stepChat(stateAt('reading', turnOf(1400, { at: 1500 })), cleared);
  expect(step.state.mode).toBe('pinned');
  const state = noteList(step.state, cleared, 0);
  expect(stepChat(state, measure(turnOf(1400, { at: 1000, time: 50 }))).writes[0]).toEqual({
    kind: 'jump',
    to: 1500,
  });
  expect(outcome(state, turnOf(1400, { at: 1000, time: 2000 }))).toEqual(['pinned']);
});

test('a pinned question is let go by two px of other code’s scroll, and not by one', () => {
  const state = stateAt('pinned', turnOf(900, { at: 1000 }));
  expect(outcome(state, turnOf(900, moved('script', 1000, 1001)))).toEqual(['pinned']);
  expect(outcome({ ...state, at: 1001 }, turnOf(900, moved('script', 1001, 1002)))).toEqual([
    'reading',
    'keepReading',
  ]);
});

test.each(['toTurn', 'toEnd'])('a scroll %s sets out again when the room has to grow', (mode) => {
  const state = stateAt(mode, turnOf(300, { at: 990 }));
  expect(outcome(state, turnOf(40, { at: 740 }))).toEqual(['toTurn', 'travelToTurn']);
  expect(outcome(state, turnOf(340, { at: 995 }))).toEqual([mode]);
});

test('the last px of the glide to a question does not start following', () => {
  expect(
    outcome(stateAt('pinned', turnOf(300, { at: 999 })), turnOf(300, moved('kit', 999, 1000))),
  ).toEqual(['pinned']);
});
