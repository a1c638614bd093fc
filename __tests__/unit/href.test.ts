import { isThisPage, parseHref, withBasePath } from '../../lib/navigation/href.js';
import { routerPathOf } from '../../lib/navigation/routerPath.js';

beforeAll(() => history.replaceState(null, '', '/docs/guide/?tab=1'));

test.each([
  ['#a', true],
  ['/docs/guide#a', true],
  ['/docs/guide/?tab=1', true],
  ['/docs/guide', false],
  ['?tab=2#a', false],
  ['//example.com/docs/guide/#a', false],
])('%s is this page: %s', (href, expected) => {
  expect(isThisPage(parseHref(href))).toBe(expected);
});

test.each([
  ['/docs', '/'],
  ['../api?v=2#a', '/api?v=2'],
  ['/docsearch', undefined],
  ['/docs//example.com', undefined],
  ['mailto:someone@example.com', undefined],
])('under the base path /docs, a router knows %s as %s', (href, path) => {
  expect(routerPathOf(parseHref(href), '/docs')).toBe(path);
});

test('only a path from the root gets the base path', () => {
  const hrefs = ['/a', 'a', '#a', '//example.com/a'];
  expect(hrefs.map((href) => withBasePath(href, '/docs/'))).toEqual(['/docs/a', ...hrefs.slice(1)]);
});
