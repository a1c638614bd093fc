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

function serveFixture(engine) {
  const [script] = buildSync({
    entryPoints: [fileURLToPath(new URL('fixture.tsx', import.meta.url))],
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
  }).outputFiles;
  const html =
    '<!doctype html><html lang="en"><title>Fixture</title><link rel="icon" href="data:,">' +
    `<style>body { margin: 0 } ${engine === 'webkit' ? SCROLLBARS : ''}</style>` +
    '<div id="root"></div><script src="/fixture.js"></script>';
  return serve((path) => (path === '/fixture.js' ? script.text : html));
}

/** Gives each test file a real browser, the fixture's address, and the means to start others. */
export default class BrowserEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.engine = config.projectConfig.testEnvironmentOptions.engine;
  }

  async setup() {
    await super.setup();
    const { engine } = this;
    const launch = (options = {}) =>
      engine === 'webkit' ? launchWebKit(options) : launchPuppeteer(engine, options);
    const { origin } = await once(`${engine} fixture`, () => serveFixture(engine));
    const browser = await once(engine, launch);
    this.global.harness = { engine, origin, browser, launch, serve, freePort, untilListening };
  }
}
