import { existsSync, readdirSync } from 'node:fs';
import { page } from '../browser/harness/page.js';
import { MINUTES, read, ROUTER_ENTRIES, run, tarball } from './apps.js';

test(
  'publint and are-the-types-wrong find nothing',
  () => {
    expect(run(`npx publint run "${tarball}" --strict`).stdout).toContain('All good');
    expect(run(`npx attw "${tarball}"`).stdout).toContain('No problems found');
  },
  5 * MINUTES,
);

test.each(['esm', 'cjs'])(
  "in %s, components and hooks keep 'use client', and core needs no React",
  (format) => {
    const file = (name) => read('dist', format, `${name}.${format === 'esm' ? 'js' : 'cjs'}`);
    const exported = Object.keys(require('../../dist/cjs/components/index.cjs'));
    const hookModule = (name) =>
      `lib/${readdirSync('lib').find((folder) => existsSync(`lib/${folder}/${name}.ts`))}/${name}`;
    const modules = [
      ...exported.filter((name) => /^[A-Z]/.test(name)).map((name) => `components/${name}`),
      ...exported.filter((name) => /^use/.test(name)).map(hookModule),
      ...ROUTER_ENTRIES.map((name) => `components/routers/${name}`),
      ...ROUTER_ENTRIES.map((name) => `components/lazy/${name}`),
      ...['Link', 'Button', 'Element'].map((name) => `components/react-scroll/${name}`),
    ];
    expect(modules.filter((name) => !file(name).startsWith("'use client'"))).toEqual([]);

    const bundle = (name) =>
      run(
        `npx esbuild dist/${format}/${name}.${format === 'esm' ? 'js' : 'cjs'} --bundle --packages=external --format=cjs`,
      ).stdout;
    const imports = (name) => [...new Set(bundle(name).match(/(?<=require\(")[^"]+/g))].sort();
    expect(imports('lib/core')).toEqual([]);
    expect(imports('components/index')).toEqual(['react', 'react/jsx-runtime']);
  },
);

describe('a bundle has only what it needs', () => {
  const bundle = (names, mode) =>
    run(
      `echo "export ${names} from './dist/esm/components/index.js'" | npx esbuild --bundle --minify --format=esm --packages=external '--define:process.env.NODE_ENV="${mode}"'`,
    ).stdout;

  test('no warning and no debug in production', () => {
    const traces = (mode) => {
      const code = bundle('*', mode);
      return ['console.warn', 'console.log', 'under the bar', 'cannot scroll', 'px of room'].filter(
        (text) => code.includes(text),
      );
    };
    expect([traces('development').length, traces('production')]).toEqual([5, []]);
  });

  test('neither useHeadings nor the chat, unless it imports them', () => {
    const traces = (names) => {
      const code = bundle(names, 'production');
      return ['Alphabetic', 'unearned', 'followReply'].filter((text) => code.includes(text));
    };
    const others = Object.keys(require('../../dist/cjs/components/index.cjs')).filter(
      (name) => !/Headings|StickToBottom/.test(name),
    );
    expect([traces('*').length, traces(`{ ${others} }`)]).toEqual([3, []]);
  });
});

test('core works from a module script, with no bundler and so no process', async () => {
  const server = await harness.serve((path) =>
    path.endsWith('.js')
      ? read('dist/esm', path)
      : `<!doctype html><script type="module">
          import { scrollToTarget } from '/lib/core.js';
          document.title = await scrollToTarget('missing');
        </script>`,
  );
  try {
    await page.goto(server.origin);
    await page.tab.waitForFunction(() => document.title);
    expect(await page.tab.title()).toBe('not-found');
  } finally {
    await server.close();
  }
});
