import { sourceOf } from '../../lib/reader/sourceOf.js';

/** A scroller that was at the end of a range of 1000, and is 100 px further up. */
const seen = {
  from: 1000,
  to: 900,
  rangeBefore: 1000,
  range: 1000,
  dip: () => [0, 0],
  isAnchored: () => false,
};
const anchored = { from: 500, isAnchored: () => true };

test.each([
  ['a move with no cause in sight', {}, 'script'],
  ['the engine’s write', { isWritten: true, wish: -1 }, 'kit'],
  ['a step on the way to the engine’s goal', { goal: 0 }, 'kit'],
  ['a step beyond that goal', { goal: 950 }, 'script'],
  ['a move the way that the wheel was turned', { wish: -1 }, 'reader'],
  ['a move under a finger', { wish: 0, goal: 0 }, 'reader'],
  ['a move against the wheel', { wish: 1 }, 'script'],
  ['a move to the end of a range that has shrunk', { range: 900, wish: -1 }, 'layout'],
  ['the same where positions are negative', { from: -1000, to: -900, range: 900 }, 'layout'],
  ['a move past the end of that range', { range: 950 }, 'script'],
  ['a move that a field’s sizing can explain', { dip: () => [0, 120], range: 1020 }, 'layout'],
  ['one that is longer than that field', { dip: () => [0, 60] }, 'script'],
  [
    'one far from the end, while a field is sized',
    { from: 500, to: 450, dip: () => [0, 120] },
    'script',
  ],
  ['one by the height of rows that were put back', { dip: () => [100, 132] }, 'layout'],
  ['one that is far shorter than those', { dip: () => [800, 832] }, 'script'],
  ['a move to a row of a list that has just been shown', { wasAway: true }, 'script'],
  ['a position that was lost with a reorder', { to: 0, wasAway: true }, 'layout'],
  ['the way back after a scroll lock', { from: 1200, range: 1200, lockedAt: 900 }, 'layout'],
  ['a move by as much as was added above', { ...anchored, to: 540, range: 1040 }, 'layout'],
  ['a move the other way', { ...anchored, to: 460, range: 1040 }, 'script'],
  ['the same move with anchoring off', { from: 500, to: 540, range: 1040 }, 'script'],
])('whose is %s?', (_, changes, source) => {
  expect(sourceOf({ ...seen, ...changes })).toBe(source);
});
