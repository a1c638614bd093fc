// Which routers are taken to keep their address in memory.
import { memoryAddress } from '../../lib/history/address.js';
import { noteRouterAddress } from '../../lib/history/memory.js';

/** Each commit is the router's address and the window's. Tells whether the last is taken as in memory. */
function isInMemoryAfter(commits) {
  const last = {};
  return commits
    .map(([rendered, shown]) => {
      history.replaceState(null, '', shown);
      const undo = noteRouterAddress(rendered, last);
      const isInMemory = !!memoryAddress();
      undo();
      return isInMemory;
    })
    .at(-1);
}

// prettier-ignore
test.each([
  ['starts on another page', true, [['/docs', '/']]],
  ['goes to a page alone', true, [['/', '/'], ['/docs', '/']]],
  ['goes to a section alone', true, [['/', '/#old'], ['/#a', '/#old']]],
  ['stays apart while the window’s hash changes', true, [['/docs', '/'], ['/docs#a', '/#b']]],
  ['takes the window along', false, [['/', '/'], ['/docs#a', '/docs#a']]],
  ['is a section behind the window', false, [['/', '/'], ['/#a', '/#b']]],
  ['is a page behind, and then a section', false, [['/', '/'], ['/form', '/#a'], ['/#a', '/#b']]],
])('a router that %s: %s', (_, expected, commits) => {
  expect(isInMemoryAfter(commits)).toBe(expected);
});
