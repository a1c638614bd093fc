import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  INSTALL,
  install,
  MINUTES,
  NO_BINARIES,
  ROUTER_ENTRIES,
  run,
  tarball,
  temporary,
} from './apps.js';

test.each([
  ['react-router-dom@5', 18],
  ['react-router-dom@6', 18, 'react-router'],
  ['react-router@7', 19, 'react-router'],
  ['next@13', 18],
  ['next@14', 18, 'next-app'],
  ['next@16', 19, 'lazy/next-pages'],
  ['@tanstack/react-router@1', 19, 'tanstack-router'],
])(
  'plain npm install adds it to an app that has %s',
  (router, react, entry = '') => {
    const packages = `${router} react@${react} react-dom@${react}`;
    const app = install(router.replace(/\W/g, ''), `${packages} ${NO_BINARIES}`);
    run(`${INSTALL} "${tarball}" ${NO_BINARIES}`, app);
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
     test.each(${JSON.stringify(ROUTER_ENTRIES.flatMap((name) => [name, `lazy/${name}`]))})('%s', (name) => expect(require.resolve('react-scroll-kit/' + name)).toMatch(name + '.cjs'));`,
    );
    expect(run('npx jest entries', app).stderr).toContain('24 passed, 24 total');
  },
  10 * MINUTES,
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
