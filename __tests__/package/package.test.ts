import { execSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { near, page } from '../browser/harness/page.js';

const MINUTES = 60_000;
const ROUTER_ENTRIES = ['next-app', 'next-pages', 'react-router', 'tanstack-router'];
const INSTALL = 'npm install --no-audit --no-fund --prefer-offline';
const tarball = resolve('.cache/react-scroll-kit.tgz');
const temporary = mkdtempSync(join(tmpdir(), 'scroll-kit-'));
const read = (...path) => readFileSync(join(...path), 'utf8');

/** Fails on a non-zero exit, showing all that the command printed. */
function run(command, cwd, env) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  if (status) throw new Error(`${command}\n${stdout}\n${stderr}`);
  return { stdout, stderr };
}

function install(name, packages) {
  const app = join(temporary, name);
  cpSync(join(__dirname, 'app'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  run(`${INSTALL} ${packages}`, app);
  return app;
}

beforeAll(() => void execSync('node scripts/withKit.mjs'), 5 * MINUTES);
afterAll(() => rmSync(temporary, { recursive: true }));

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

test.each([
  ['react-router-dom@5', 18],
  ['react-router-dom@6', 18, 'react-router'],
  ['react-router@7', 19, 'react-router'],
  ['next@13', 18],
  ['next@14', 18, 'next-app'],
  ['next@16', 19, 'next-pages'],
  ['@tanstack/react-router@1', 19, 'tanstack-router'],
])(
  'plain npm install adds it to an app that has %s',
  (router, react, entry = '') => {
    const app = install(router.replace(/\W/g, ''), `${router} react@${react} react-dom@${react}`);
    run(`${INSTALL} "${tarball}"`, app);
    const name = join('react-scroll-kit', entry);
    const program = `import('${name}').then((esm) => console.log(typeof esm.ScrollProvider, typeof require('${name}').ScrollProvider))`;
    expect(run(`node -e "${program}"`, app).stdout).toBe('function function\n');
    rmSync(app, { recursive: true });
  },
  10 * MINUTES,
);

test(
  'Jest 27, which ignores exports, finds every entry and deep import',
  () => {
    const app = install('jest-27', `"${tarball}" jest@27 react@18 react-dom@18`);
    const deep = readdirSync('react-scroll/modules', { recursive: true }).filter((name) =>
      name.endsWith('.js'),
    );
    const loaded = [
      '',
      '/core',
      '/lazy',
      '/react-scroll',
      '/react-scroll/modules',
      ...deep.map((name) => `/react-scroll/modules/${name.slice(0, -3)}`),
    ];
    writeFileSync(
      join(app, 'entries.test.js'),
      `test.each(${JSON.stringify(loaded)})('%s', (path) => expect(Object.values(require('react-scroll-kit' + path))[0]).toBeDefined());
     test.each(${JSON.stringify(ROUTER_ENTRIES)})('%s', (name) => expect(require.resolve('react-scroll-kit/' + name)).toMatch(name + '.cjs'));`,
    );
    expect(run('npx jest entries', app).stderr).toContain('20 passed, 20 total');
  },
  10 * MINUTES,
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
      return ['Alphabetic', 'loadOlder', 'reachedEnd'].filter((text) => code.includes(text));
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
          performance.getEntriesByType('resource').find(({ name }) => /\/code-/.test(name))?.name,
      );
      // Settles once the chunk that the page has fetched has run.
      await page.tab.evaluate(`import('${await fetched.jsonValue()}').then(() => {})`);
      expect(await landing()).toEqual(near(40));
      const hasEngine = (name) => read(app, 'dist/assets', name).includes('scroll-padding');
      const chunks = readdirSync(join(app, 'dist/assets')).filter(hasEngine);
      expect(chunks).toEqual([expect.stringMatching(/^code-/)]);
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

test(
  'the code samples in the docs compile, against the libraries that they name',
  () => {
    const { dependencies } = JSON.parse(read('__tests__/libraries/package.json'));
    const libraries = Object.entries(dependencies).map(([name, range]) => `"${name}@${range}"`);
    const others =
      '@types/react@19 @types/react-dom@19 @types/react-router-dom@5 @types/jest@30 @testing-library/react@16 @testing-library/dom@10 next@16 react-router@7 @tanstack/react-router@1';
    const app = install('docs', `"${tarball}" ${libraries.join(' ')} ${others}`);
    const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
    const samples = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((path) =>
      [...read(path).matchAll(/^```[jt]sx?\n(.*?)^```/gms)].map(([, code], index) => {
        const name = `sample-${path.replace(/\W/g, '-')}-${index}.tsx`;
        writeFileSync(join(app, name), `${code}\nexport {};`);
        return name;
      }),
    );
    expect(samples.length).toBeGreaterThan(40);
    const flags =
      '--noEmit --strict --skipLibCheck --types jest --jsx react-jsx --target es2022 --module esnext --moduleResolution bundler';
    const tsc = resolve('node_modules/typescript/bin/tsc');
    expect(run(`node "${tsc}" ${samples.join(' ')} ${flags}`, app).stdout).toBe('');
  },
  15 * MINUTES,
);

test(
  'it installs and works from a git URL',
  () => {
    // A repository of the working tree, so that what is tested is not only what has been committed.
    const repository = join(temporary, 'repository');
    const files = run('git ls-files --cached --others --exclude-standard').stdout.split('\n');
    for (const file of files.filter((each) => each && existsSync(each)))
      cpSync(file, join(repository, file));
    run(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
      repository,
    );

    const app = install('from-git', `"git+file://${repository}" react@19 react-dom@19`);
    expect(JSON.parse(run('node server.cjs', app).stdout).pages[1]).toContain('href="#target"');
  },
  15 * MINUTES,
);

describe.each(['turbopack', 'webpack'])('a Next page’s first load, under %s', (bundler) => {
  let bytes, lastPage;
  beforeAll(() => {
    const app = install(`first-load-${bundler}`, `"${tarball}" next@16 react@19 react-dom@19`);
    const script = `import { page, PAGES, weighFirstLoad } from '${resolve('bench/firstLoad.mjs')}';
      const { lazy, client } = PAGES;
      const server = PAGES['${bundler === 'webpack' ? 'optimized' : 'server'}'];
      const easing = page("import { easings } from 'react-scroll-kit';", '{easings.linear(0.25)}', '');
      const pages = { lazy, client, server, easing };
      console.log(JSON.stringify(weighFirstLoad(process.cwd(), '${bundler}', pages)));`;
    writeFileSync(join(app, 'weigh.mjs'), script);
    bytes = JSON.parse(run('node weigh.mjs', app).stdout);
    lastPage = read(app, '.cache/first-load/.next/server/app/index.html');
  }, 10 * MINUTES);

  test('the lazy entry adds 5 kB at most', () => expect(bytes.lazy).toEqual(near(4000, 1000)));

  test('a link costs the same in a Server Component, set up as the docs say', () =>
    expect(bytes.server).toEqual(near(bytes.client, 500)));

  test('a Server Component can call an easing from the main entry', () =>
    expect(lastPage).toContain('>0.25<section'));
});
