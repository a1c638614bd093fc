import { execFile, spawn } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';

const APPS = '__tests__/routers/apps';
const run = (args, options) => promisify(execFile)(args[0], args.slice(1), options);

/** The sources are copied beside the versions that they are to run on. */
function copyTo(versions, name) {
  const folder = `${APPS}/${versions}/.cache/${name}`;
  rmSync(folder, { recursive: true, force: true });
  cpSync(`${APPS}/src`, folder, { recursive: true });
  return folder;
}

const bundled =
  (versions, entry, MODE = '') =>
  async () => {
    const folder = copyTo(versions, entry + MODE);
    await run([
      'node_modules/.bin/esbuild',
      `${folder}/${entry}.jsx`,
      `--outfile=${folder}/site.js`,
      `--define:process.env.MODE="${MODE}"`,
      ...['--bundle', '--minify', '--jsx=automatic'],
    ]);
    const html =
      '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script src="/site.js"></script>';
    const script = readFileSync(`${folder}/site.js`);
    return harness.serve((path) => (path === '/site.js' ? script : html));
  };

const next =
  (versions, app, MODE = '') =>
  async () => {
    const cwd = `${copyTo(versions, app + MODE)}/${app}`;
    const env = { ...process.env, MODE, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
    const cli = '../../../node_modules/next/dist/bin/next';
    await run(['node', cli, 'build'], { cwd, env });
    const port = await harness.freePort();
    const flags = [cli, 'start', '--hostname', '127.0.0.1', '--port', port];
    const server = spawn('node', flags, { cwd, env, stdio: 'ignore' });
    const origin = `http://127.0.0.1:${port}`;
    await harness.untilListening(origin);
    return { origin, close: () => server.kill() };
  };

export const installKit = () =>
  run(['node', 'scripts/withKit.mjs', `${APPS}/current`, `${APPS}/oldest`]);

const DATA = 'router loaders state blocker';
const APP = 'router loaders app';
const PAGES = 'router loaders pages';

/**
 * Name, how to start it, and what it has, which decides the scenarios that it can play.
 * One that is `short` plays only those that are marked `core`.
 */
export const SETUPS = [
  ['no router', bundled('current', 'noRouter'), ''],
  [
    'React Router 7, data mode',
    bundled('current', 'reactRouter', 'data'),
    `${DATA} mask restores tells`,
  ],
  ['React Router 7, BrowserRouter', bundled('current', 'reactRouter', 'browser'), 'router state'],
  ['React Router 7, HashRouter', bundled('current', 'reactRouter', 'hash'), 'router state hash'],
  ['React Router 6, data mode', bundled('oldest', 'reactRouter', 'data'), DATA],
  ['React Router 6, BrowserRouter', bundled('oldest', 'reactRouter', 'browser'), 'router short'],
  ['React Router 6, HashRouter', bundled('oldest', 'reactRouter', 'hash'), 'router hash short'],
  ['React Router 5, by the recipe', bundled('oldest', 'reactRouter5'), 'router short'],
  [
    'TanStack Router',
    bundled('current', 'tanstack', 'entry'),
    `${DATA} mask search restores tells`,
  ],
  ['TanStack Router, hash history', bundled('current', 'tanstack', 'hash'), 'router hash short'],
  ['TanStack Router, by the prop', bundled('current', 'tanstack', 'prop'), 'router search short'],
  ['Next 16, App Router', next('current', 'nextApp'), `${APP} onNavigate restores`],
  ['Next 16, cacheComponents', next('current', 'nextApp', 'cache'), `${APP} onNavigate`],
  ['Next 16, Pages Router', next('current', 'nextPages'), `${PAGES} onNavigate restores tells`],
  ['Next 14, App Router', next('oldest', 'nextApp'), `${APP} short`],
  ['Next 14, Pages Router', next('oldest', 'nextPages'), `${PAGES} short`],
];
