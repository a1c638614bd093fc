// Apps outside the checkout, with the packed kit installed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const MINUTES = 60_000;
export const ROUTER_ENTRIES = ['next-app', 'next-pages', 'react-router', 'tanstack-router'];
export const INSTALL = 'npm install --no-audit --no-fund --prefer-offline';
/** For an app that is never built: Next's optional compilers are most of its bytes. */
export const NO_BINARIES = '--omit=optional';
export const tarball = resolve('.cache/react-scroll-kit.tgz');
export const temporary = mkdtempSync(join(tmpdir(), 'scroll-kit-'));
export const read = (...path) => readFileSync(join(...path), 'utf8');

/** Fails on a non-zero exit, showing all that the command printed. */
export function run(command, cwd, env) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  if (status) throw new Error(`${command}\n${stdout}\n${stderr}`);
  return { stdout, stderr };
}

export function install(name, packages) {
  const app = join(temporary, name);
  cpSync(join(__dirname, 'app'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  run(`${INSTALL} ${packages}`, app);
  return app;
}

afterAll(() => rmSync(temporary, { recursive: true }));
