import { easings } from '../../lib/core.js';
import { mergeOptions } from '../../lib/engine/options/mergeOptions.js';
import { findFragment } from '../../lib/engine/target/resolve.js';

test('there are 13 easings, each rising from 0 to 1', () => {
  expect(Object.keys(easings)).toHaveLength(13);
  for (const ease of Object.values(easings)) {
    const values = Array.from({ length: 101 }, (_, step) => ease(step / 100));
    expect([values[0], values[100]]).toEqual([0, 1]);
    expect(values).toEqual([...values].sort((a, b) => a - b));
  }
  const { easeInQuad, easeOutCubic, easeInOutQuart, easeInQuint } = easings;
  expect([easeInQuad(0.5), easeOutCubic(0.5), easeInOutQuart(0.25), easeInQuint(0.5)]).toEqual([
    0.25, 0.875, 0.03125, 0.03125,
  ]);
});

test.each([
  [
    'the first source that sets an option wins',
    [{ offset: undefined }, { offset: 0 }, { offset: 9 }],
    { offset: 0 },
  ],
  [
    'a duration implies smooth over a weaker source',
    [{ duration: 5 }, { smooth: false }],
    { duration: 5, smooth: true },
  ],
  ['but not over its own', [{ duration: 5, smooth: false }], { duration: 5, smooth: false }],
  [
    'nor over a stronger one',
    [{ smooth: false }, { easing: 'linear' }],
    { easing: 'linear', smooth: false },
  ],
  [
    'a pace sets a weaker duration aside',
    [{ pace: 100 }, { duration: 5 }],
    { pace: 100, smooth: true },
  ],
])('%s', (_, sources, merged) => {
  expect(mergeOptions(...sources)).toEqual(merged);
});

test.each([
  ['#a%20b', 'written'],
  ['c%20d', 'decoded'],
  ['old', 'anchor'],
  ['field', undefined],
  ['#top', 'page'],
  ['', 'page'],
  ['%E0%A4%A', undefined],
])('the fragment %j names %s', (fragment, title) => {
  document.documentElement.title = 'page';
  document.body.innerHTML = `<p id="a b"></p><p id="a%20b" title="written"></p><p id="c d" title="decoded"></p>
    <a name="old" title="anchor"></a><input name="field" title="input">`;
  expect(findFragment(fragment)?.title).toBe(title);
});
