import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { TestEnvironment } from 'jest-environment-node';
import { launchPuppeteer } from './puppeteer.mjs';
import { freePort, serve, untilListening } from './serve.mjs';
import { launchWebKit } from './webkit.mjs';

/** What is started once for the whole run. `teardown.mjs` closes it. */
const shared = (globalThis.scrollKitTestResources ??= new Map());

function once(name, start) {
  if (!shared.has(name)) shared.set(name, start());
  return shared.get(name);
}

// WebKitGTK's own scrollbars lie over the content, and hide when not in use.
const SCROLLBARS =
  '::-webkit-scrollbar { width: 15px; height: 15px } ::-webkit-scrollbar-thumb { background: gray }';

function serveFixture(engine, fixture) {
  // The libraries have a package of their own, so that the root install stays small.
  if (fixture) execFileSync('node', ['scripts/install.mjs', dirname(fixture)], { stdio: 'pipe' });
  const [script] = buildSync({
    absWorkingDir: process.cwd(),
    entryPoints: [fixture ?? fileURLToPath(new URL('fixture.tsx', import.meta.url))],
    // One copy of React, whichever package asks for it.
    alias: { react: 'react', 'react-dom': 'react-dom' },
    // A router's entry imports its router.
    nodePaths: fixture ? [`${dirname(fixture)}/node_modules`] : [],
    loader: { '.css': 'text' },
    // The package says that it has no side effects, and a fixture is all side effects.
    ignoreAnnotations: true,
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
  }).outputFiles;
  const html =
    '<!doctype html><html lang="en"><title>Fixture</title><link rel="icon" href="data:,">' +
    '<meta name="viewport" content="width=device-width, initial-scale=1, minimum-scale=1">' +
    `<style>body { margin: 0 } ${engine === 'webkit' ? SCROLLBARS : ''}</style>` +
    '<div id="root"></div><script src="/fixture.js"></script>';
  return serve((path) => (path === '/fixture.js' ? script.text : html));
}

/** Gives each test file a real browser, the fixture's address, and the means to start others. */
export default class BrowserEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.options = config.projectConfig.testEnvironmentOptions;
  }

  async setup() {
    await super.setup();
    const { engine, fixture, phone = false } = this.options;
    const launch = (options = {}) =>
      engine === 'webkit' ? launchWebKit(options) : launchPuppeteer(engine, { phone, ...options });
    const { origin } = await once(`${engine} ${fixture}`, () => serveFixture(engine, fixture));
    const browser = await once(`${engine}, phone: ${phone}`, launch);
    const calm = () =>
      once(`${engine} with reduced motion, phone: ${phone}`, () => launch({ reducedMotion: true }));
    this.global.harness = {
      engine,
      phone,
      origin,
      browser,
      calm,
      launch,
      serve,
      freePort,
      untilListening,
    };
  }
}
