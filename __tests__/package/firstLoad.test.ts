import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { near } from '../browser/harness/page.js';
import { install, MINUTES, read, run, tarball } from './apps.js';

let app;
beforeAll(() => {
  app = install('first-load', `"${tarball}" next@16 react@19 react-dom@19`);
}, 10 * MINUTES);

describe.each(['turbopack', 'webpack'])('a Next page’s first load, under %s', (bundler) => {
  let bytes, lastPage;
  beforeAll(() => {
    const script = `import { lazyPage, page, PAGES, weighFirstLoad } from '${resolve('bench/firstLoad.mjs')}';
      const { wired, client } = PAGES;
      const server = PAGES['${bundler === 'webpack' ? 'optimized' : 'server'}'];
      const easing = page("import { easings } from 'react-scroll-kit';", '{easings.linear(0.25)}', '');
      const lazy = lazyPage('AutoScrollContainer, ScrollTo, ScrollArea, ScrollIntoView, ScrollLink');
      const pages = { wired, lazy, client, server, easing };
      console.log(JSON.stringify(weighFirstLoad(process.cwd(), '${bundler}', pages)));`;
    writeFileSync(join(app, 'weigh.mjs'), script);
    bytes = JSON.parse(run('node weigh.mjs', app).stdout);
    lastPage = read(app, '.cache/first-load/.next/server/app/index.html');
  }, 10 * MINUTES);

  test('the lazy provider, a spying link and RestoreScroll add 6.5 kB at most', () =>
    expect(bytes.wired).toEqual(near(5000, 1500)));

  test('the lazy form, panes, button and link add 8.5 kB at most', () =>
    expect(bytes.lazy).toEqual(near(6500, 2000)));

  test('a link costs the same in a Server Component, set up as the docs say', () =>
    expect(bytes.server).toEqual(near(bytes.client, 500)));

  test('a Server Component can call an easing from the main entry', () =>
    expect(lastPage).toContain('>0.25<section'));
});
