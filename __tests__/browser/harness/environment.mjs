import { relative } from 'node:path';
import { TestEnvironment } from 'jest-environment-node';
import { bundle, isKitSource } from './bundle.mjs';
import { chooseHost } from './chooseHost.mjs';
import { launchPuppeteer } from './puppeteer.mjs';
import { restartable } from './restartable.mjs';
import { freePort, serve, untilListening } from './serve.mjs';
import { once } from './teardown.mjs';
import { launchWebKit } from './webkit.mjs';

// WebKitGTK's own scrollbars lie over the content, and hide when not in use.
const SCROLLBARS =
  '::-webkit-scrollbar { width: 15px; height: 15px } ::-webkit-scrollbar-thumb { background: gray }';

/** Serves the fixture at every path. Its `settings` are those of the file that is running. */
async function serveFixture({ engine, fixture, bundling }) {
  const settings = { realTime: !!process.env.REAL_TIME };
  let scripts;
  const server = await serve((path) => {
    scripts ??= bundle(fixture ?? '__tests__/browser/harness/fixture.tsx', bundling);
    return (
      scripts[path] ??
      '<!doctype html><html lang="en"><title>Fixture</title><link rel="icon" href="data:,">' +
        '<meta name="viewport" content="width=device-width, initial-scale=1, minimum-scale=1">' +
        `<style>body { margin: 0 } ${engine === 'webkit' ? SCROLLBARS : ''}</style>` +
        `<script>harnessSettings = ${JSON.stringify(settings)}</script>` +
        '<div id="root"></div><script src="/fixture.js"></script>'
    );
  });
  return { ...server, settings };
}

/** Gives each test file a real browser, the fixture's address, and the means to start others. */
export default class BrowserEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    // A file may name a lighter page than its project's, since every test loads it anew.
    const { fixture } = context.docblockPragmas;
    this.options = { ...config.projectConfig.testEnvironmentOptions, ...(fixture && { fixture }) };
    this.file = relative(config.projectConfig.rootDir, context.testPath);
  }

  async setup() {
    await super.setup();
    const { engine, fixture, phone = false } = this.options;
    const launch = (options = {}) =>
      restartable(() =>
        engine === 'webkit'
          ? launchWebKit(options)
          : launchPuppeteer(engine, { phone, ...options }),
      );
    const site = await once(`${engine} ${fixture}`, () => serveFixture(this.options));
    const host = (site.settings.host = chooseHost(this.file, this.options));
    const browser = await once(`${engine}, phone: ${phone}`, launch);
    // A worker's files share the browser.
    await browser.resetViewport?.();
    const calm = () =>
      once(`${engine} with reduced motion, phone: ${phone}`, () => launch({ reducedMotion: true }));
    this.global.harness = {
      engine,
      phone,
      host,
      origin: site.origin,
      browser,
      calm,
      launch,
      bundle,
      isKitSource,
      serve,
      freePort,
      untilListening,
    };
  }

  handleTestEvent({ name, test }) {
    const [error] = name === 'test_done' ? [test.errors[0]].flat() : [];
    if (error?.stack) error.stack = `TEST_HOST=${this.global.harness.host}: ${error.stack}`;
  }
}
