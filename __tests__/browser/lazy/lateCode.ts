// The lazy entry, split by esbuild, on a server whose chunks come when a test says so.
import { engine, page } from '../harness/page.js';

const CHUNK = /^\/(navigation|button|areas|form|chat|restoring)-/;
const MARKUP =
  '<!doctype html><body style="margin:0"><div id="root"></div><script type="module" src="/fixture.js"></script>';

let server;
let fate;
let settle;
let loads = 0;

export const network = {
  /** The names of the chunks that the page has asked for. */
  asked: [],
  /** Settles the requests that are waiting, and those to come. */
  send: () => decide(true),
  fail: () => decide(false),
};

function decide(comes) {
  settle(comes);
  fate = Promise.resolve(comes);
}

export function useLateCode() {
  beforeAll(async () => {
    const scripts = harness.bundle(`${__dirname}/fixture.tsx`, { splitting: true, format: 'esm' });
    server = await harness.serve(async (path) => {
      const name = CHUNK.exec(path)?.[1];
      if (name) network.asked.push(name);
      if (name && !(await fate)) return undefined;
      // Vite's import gives nothing once `vite:preloadError` is prevented.
      const code = scripts[path]?.replace(
        /import\("\.\/.*?"\)/g,
        '(window.importsNothing ? Promise.resolve() : window.countFetch($&))',
      );
      return code ?? MARKUP;
    });
  });
  afterAll(() => server.close());
  afterEach(async () => {
    const left = await page.run(() => ((window.isOver = true), complaints));
    network.fail();
    expect(left).toEqual([]);
  });
}

export async function open(hash = '') {
  fate = new Promise((resolve) => (settle = resolve));
  network.asked = [];
  await page.goto(`${server.origin}/${loads++}${hash}`);
  // WebKit's driver does not wait for a module script.
  await page.run(async () => {
    while (!window.Lazy) await new Promise(requestAnimationFrame);
  });
}

const untilFetched = () =>
  page.run(() => until(() => fetches.begun && fetches.begun === fetches.ended).then(rest));

/** Firefox remembers a module that has failed, and never asks for it again. */
export const testRetry = engine === 'firefox' ? test.skip : test;

/** Lets the code come, and waits until it has run. */
export async function arrive() {
  network.send();
  await untilFetched();
}

/** Fails every fetch, and expects the page to have heard of that once. */
export async function breakDown() {
  network.fail();
  await untilFetched();
  expect(await page.run(() => complaints.splice(0))).toEqual([
    expect.stringContaining('a chunk did not load'),
  ]);
}
