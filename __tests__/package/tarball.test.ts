import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { near, page } from '../browser/harness/page.js';
import { install, MINUTES, read, run, tarball } from './apps.js';

describe.each(['18', '19'])('from the tarball, under React %s', (major) => {
  let app;
  beforeAll(() => {
    const react = ['react', 'react-dom', '@types/react']
      .map((name) => `${name}@${major}`)
      .join(' ');
    const tools =
      'vite@8 jest@30 jest-environment-jsdom@30 @testing-library/react@16 @testing-library/dom@10 @types/react-scroll@1.8.10 react-virtuoso@4';
    app = install(`react-${major}`, `"${tarball}" ${react} ${tools}`);
  }, 10 * MINUTES);

  test('require and import render the same on a server, with no warning', () => {
    const { stdout, stderr } = run('node server.cjs', app);
    const { pages, results, version } = JSON.parse(stdout);
    expect([stderr, results, version.split('.')[0], pages[1]]).toEqual([
      '',
      [false, false],
      major,
      pages[0],
    ]);
    expect(pages[0]).toContain('href="#target"');
  });

  test('a Vite app hydrates cleanly, and its link lands', async () => {
    const [markup] = JSON.parse(run('node server.cjs', app).stdout).pages;
    writeFileSync(
      join(app, 'index.html'),
      `<!doctype html><div id="root">${markup}</div><script type="module" src="/client.js"></script>`,
    );
    // React reports a hydration mismatch in its development build.
    run('npx vite build', app, { NODE_ENV: 'development' });
    const server = await harness.serve((path) => {
      const file = join(app, 'dist', path === '/' ? 'index.html' : path);
      return existsSync(file) ? readFileSync(file) : undefined;
    });
    try {
      await page.goto(server.origin);
      await page.tab.waitForSelector('[role=button]');
      await page.click('link');
      await page.tab.waitForSelector('#target:focus');
      const seen = await page.run(() => [
        document.getElementById('target').getBoundingClientRect().top,
        complaints,
      ]);
      expect(seen).toEqual([near(40), []]);
    } finally {
      await server.close();
    }
  });

  /** Builds `entry` for production with Vite, and opens it for as long as `use` takes. */
  async function withVite(entry, config, use) {
    writeFileSync(
      join(app, 'index.html'),
      `<!doctype html><div id="root"></div><script type="module" src="/${entry}"></script>`,
    );
    writeFileSync(join(app, 'other.config.mjs'), `export default ${JSON.stringify(config)};`);
    run('npx vite build -c other.config.mjs', app, { NODE_ENV: 'production' });
    const server = await harness.serve((path) => {
      const file = join(app, 'dist', path === '/' ? 'index.html' : path);
      return existsSync(file) ? readFileSync(file) : undefined;
    });
    try {
      await page.goto(server.origin);
      await page.tab.waitForSelector('#link');
      await use();
    } finally {
      await server.close();
    }
  }
  const landing = async () => {
    await page.click('link');
    await page.tab.waitForSelector('#target:focus');
    return page.run(() => document.getElementById('target').getBoundingClientRect().top);
  };

  test('the README’s link lands, its form shows the wrong field, and its chat follows', () => {
    writeFileSync(join(app, 'examples.tsx'), /^```tsx\n(.*?)^```/ms.exec(read('README.md'))[1]);
    const topOf = (selector) =>
      page.tab.$eval(selector, (each) => each.getBoundingClientRect().top);
    return withVite('readme.jsx', {}, async () => {
      await page.tab.click('header button');
      await page.tab.waitForFunction(() => {
        const { textContent, scrollHeight, scrollTop } = document.getElementById('chat').firstChild;
        return textContent.endsWith('34') && scrollHeight - scrollTop <= 401;
      });
      await page.tab.click('header a');
      await page.tab.waitForSelector('#pricing:focus');
      expect(await topOf('#pricing')).toEqual(near(60));
      await page.click('send');
      await page.tab.waitForSelector('#email:focus');
      await page.tab.waitForFunction(
        () => document.activeElement.getBoundingClientRect().top >= 60,
      );
    });
  });

  test('an app written for react-scroll moves by an alias alone', () =>
    withVite(
      'written.jsx',
      { resolve: { alias: { 'react-scroll': 'react-scroll-kit/react-scroll' } } },
      async () => {
        expect([await landing(), await page.tab.title()]).toEqual([near(40), 'faq true']);
      },
    ));

  test('in Vite the lazy entry is a chunk of its own, and lands', () =>
    withVite('lazy.jsx', {}, async () => {
      const fetched = await page.tab.waitForFunction(
        () =>
          performance.getEntriesByType('resource').find(({ name }) => /\/navigation-/.test(name))
            ?.name,
      );
      // Settles once the chunk that the page has fetched has run.
      await page.tab.evaluate(`import('${await fetched.jsonValue()}').then(() => {})`);
      expect(await landing()).toEqual(near(40));
      const hasEngine = (name) => read(app, 'dist/assets', name).includes('scroll-padding');
      const chunks = readdirSync(join(app, 'dist/assets')).filter(hasEngine);
      expect(chunks).toEqual([expect.stringMatching(/^navigation-/)]);
    }));

  test('a Jest set-up with no settings can test a link', () => {
    expect(run('npx jest', app).stderr).toContain('2 passed, 2 total');
  });

  test.each(['bundler --module esnext', 'node16 --module node16'])(
    'the types hold with --moduleResolution %s',
    (resolution) => {
      const moved = read(app, 'reactScroll.tsx').replaceAll(
        "'react-scroll'",
        "'react-scroll-kit/react-scroll'",
      );
      writeFileSync(join(app, 'moved.tsx'), moved);
      const flags = `--noEmit --strict --jsx react-jsx --target es2022 --moduleResolution ${resolution}`;
      expect(
        run(
          `node "${resolve('node_modules/typescript/bin/tsc')}" types.tsx reactScroll.tsx moved.tsx ${flags}`,
          app,
        ).stdout,
      ).toBe('');
    },
  );
});
