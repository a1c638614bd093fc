import { stepRestoring } from '../../lib/restoration/stepRestoring.js';

const visit = (key, pathname, more) => ({
  key,
  pathname,
  search: '',
  hash: '',
  params: '[]',
  ...more,
});
const [A, B] = [visit('1', '/a'), visit('2', '/b')];
const STARTED = { type: 'started', isResumed: false, isReturn: false };
const RENDERED = { type: 'rendered', scrolling: 'reset' };

/** Plays `[event, entry]` pairs. Gives the last phase, and what the last step did to the position. */
function play(steps, known = []) {
  let state = { phase: 'stopped' };
  let writes;
  for (const [event, here] of steps) {
    [state, writes] = stepRestoring(state, typeof event === 'string' ? { type: event } : event, {
      here,
      isKnown: known.some(({ key }) => key === here.key),
      isPathKnown: known.some(({ pathname }) => pathname === here.pathname),
      hasUniqueKeys: true,
    });
  }
  const types = writes.map(({ type }) => type);
  return [state.phase, ...types.filter((type) => !['cancel', 'enter'].includes(type))];
}

const onA = [[STARTED, A]];
const onB = [...onA, ['pushed', B], [RENDERED, B]];
const backOnA = [...onB, ['traversed', A], [RENDERED, A]];
const SECTION = visit('3', '/a', { hash: '#t' });
const RENAMED = visit('9', '/a');

test.each([
  ['a first visit moves nothing', onA, ['reading']],
  ['a reload restores', [[{ ...STARTED, isReturn: true }, A]], ['restoring', 'restore']],
  ['a new page starts at its top', onB, ['reading', 'startAtTop']],
  ['a modal route stays', [...onA, [{ ...RENDERED, scrolling: 'keep' }, B]], ['reading']],
  [
    'a change of query stays',
    [...onA, [RENDERED, visit('2', '/a', { search: '?x' })]],
    ['reading'],
  ],
  [
    'a link to this page starts it again',
    [...onA, [{ ...RENDERED, isLinked: true }, A]],
    ['reading', 'startAtTop'],
  ],
  ['the old page is not noted for the new entry', [...onA, ['noted', B]], ['reading']],
  [
    'nothing is noted until Back has rendered',
    [...onB, ['traversed', A], ['noted', A]],
    ['returning'],
  ],
  ['Back restores', backOnA, ['restoring', 'restore']],
  [
    'Back to an unknown page starts at its top',
    [...onA, ['traversed', B], [RENDERED, B]],
    ['reading', 'startAtTop'],
  ],
  [
    'Back within a page restores at once',
    [...onA, ['pushed', SECTION], ['traversed', A]],
    ['restoring', 'restore'],
  ],
  ['the reader ends the restoring', [...backOnA, ['readerActed', A]], ['reading']],
  ['a link to a section ends it', [...backOnA, ['pushed', SECTION]], ['reading', 'read']],
  [
    'a new key for the entry does not',
    [...backOnA, ['replaced', RENAMED], ['noted', RENAMED]],
    ['restoring', 'read'],
  ],
  [
    'a layout that Back mounts again restores',
    [...onA, ['stopped', B], [STARTED, A]],
    ['restoring', 'restore'],
  ],
  ['one that mounts again in place does not', [...onA, ['stopped', A], [STARTED, A]], ['reading']],
  ['once it has stopped, nothing moves', [...onA, ['stopped', A], [RENDERED, B]], ['stopped']],
])('%s', (_, steps, expected) => expect(play(steps, [A])).toEqual(expected));
