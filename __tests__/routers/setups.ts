import { execFile, spawn } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';

const APPS = '__tests__/routers/apps';
const run = (args, options) => promisify(execFile)(args[0], args.slice(1), options);

/** Changes each import of a provider, and of what comes with it, to the lazy entry. */
function makeLazy(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!name.endsWith('.jsx')) continue;
    const source = readFileSync(`${folder}/${name}`, 'utf8');
    writeFileSync(
      `${folder}/${name}`,
      source.replace(/ScrollProvider \} from 'react-scroll-kit/g, '$&/lazy'),
    );
  }
}

/** The sources are copied beside the versions that they are to run on. */
function copyTo(versions, name, lazy) {
  const folder = `${APPS}/${versions}/.cache/${name}${lazy}`;
  rmSync(folder, { recursive: true, force: true });
  cpSync(`${APPS}/src`, folder, { recursive: true });
  if (lazy) makeLazy(folder);
  return folder;
}

export const bundled =
  (versions, entry, MODE = '', lazy = '') =>
  async () => {
    const folder = copyTo(versions, entry + MODE, lazy);
    await run([
      'node_modules/.bin/esbuild',
      `site=${folder}/${entry}.jsx`,
      `--outdir=${folder}`,
      `--define:process.env.MODE="${MODE}"`,
      ...['--bundle', '--minify', '--jsx=automatic', '--splitting', '--format=esm'],
    ]);
    const html =
      '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/site.js"></script>';
    const isScript = (path) => path.endsWith('.js');
    return harness.serve((path) => (isScript(path) ? readFileSync(folder + path) : html), isScript);
  };

export const next =
  (versions, app, MODE = '', lazy = '') =>
  async () => {
    const cwd = `${copyTo(versions, app + MODE, lazy)}/${app}`;
    const env = { ...process.env, MODE, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
    const cli = '../../../node_modules/next/dist/bin/next';
    await run(['nice', 'node', cli, 'build'], { cwd, env });
    const port = await harness.freePort();
    const flags = [cli, 'start', '--hostname', '127.0.0.1', '--port', port];
    const server = spawn('node', flags, { cwd, env, stdio: 'ignore' });
    const origin = `http://127.0.0.1:${port}`;
    await harness.untilListening(origin);
    return { origin, close: () => server.kill() };
  };
