// ROW picks the rows of `cost` and `chat` whose name contains it.
// Usage: npm run bench [-- size load time click cost spy landing chat stream]
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from '../__tests__/browser/harness/puppeteer.mjs';
import { serve } from '../__tests__/browser/harness/serve.mjs';
import { fromLazy, LAZY_LIMITS, LAZY_PROVIDERS, weigh, weighSplit } from '../scripts/weigh.mjs';
import { chatParts } from './chat/compare.mjs';
import { lazyPage, page, weighFirstLoad } from './firstLoad.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));

const [script] = buildSync({
  entryPoints: [`${here}page.jsx`],
  bundle: true,
  minify: true,
  write: false,
  jsx: 'automatic',
  tsconfigRaw: {},
  define: { 'process.env.NODE_ENV': '"production"' },
}).outputFiles;
const html = `<!doctype html><style>body { margin: 0 } nav { position: fixed; right: 40px; bottom: 40px; z-index: 1 }</style>
  <div id="root"></div><script src="/page.js"></script>`;
const server = await serve((path) => (path === '/page.js' ? script.text : html));
const browser = await launchChromium();
const tab = await browser.newPage();

let loads = 0;
const load = () => tab.goto(`${server.origin}/${loads++}`);
const call = (name, ...args) => tab.evaluate((name, args) => bench[name](...args), name, args);
const median = (values) => +values.sort((a, b) => a - b)[values.length >> 1].toFixed(1);

/** Moves the pointer to a link ahead of time, and gives the click. */
async function aimAt(id) {
  const { x, y, width, height } = await tab.evaluate((id) => rect(id).toJSON(), id);
  await tab.mouse.move(x + width / 2, y + height / 2);
  return () => tab.mouse.down().then(() => tab.mouse.up());
}

/** Main-thread ms during `action`: script, style and layout, and all tasks. */
async function measure(action) {
  await sleep(400);
  const before = await tab.metrics();
  await action();
  const after = await tab.metrics();
  const spent = (name) => (after[`${name}Duration`] - before[`${name}Duration`]) * 1000;
  return { work: spent('Script') + spent('RecalcStyle') + spent('Layout'), task: spent('Task') };
}

/** Main-thread CPU ms of all tasks from the one with the page's first mark to the one with its last. */
async function traceBetweenMarks(action) {
  await tab.tracing.start({ categories: ['toplevel', 'blink.user_timing'] });
  await sleep(400);
  await action();
  const { traceEvents } = JSON.parse(Buffer.from(await tab.tracing.stop()));
  const [from, to] = ['press', 'painted'].map((name) =>
    traceEvents.find((each) => each.name === name),
  );
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts, dur }) =>
      name === 'ThreadControllerImpl::RunTask' &&
      pid === from.pid &&
      tid === from.tid &&
      ts + dur >= from.ts &&
      ts <= to.ts,
  );
  return tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;
}

/** Takes the contenders in turn within each round, so that a slow spell hits them all alike. */
async function medians(names, runs, runOnce) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let run = 0; run < runs; run++) {
    for (const name of names) {
      await load();
      samples[name].push(await runOnce(name));
    }
  }
  const summary = (all) => ({
    'script + style + layout (ms)': median(all.map(({ work }) => work)),
    'all tasks (ms)': median(all.map(({ task }) => task)),
  });
  return Object.fromEntries(names.map((name) => [name, summary(samples[name])]));
}

async function isRight({ name, next, reducedMotion }, contender) {
  const value = reducedMotion ? 'reduce' : 'no-preference';
  await tab.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
  await load();
  await call('showCase', name, contender);
  await (
    await aimAt('link')
  )();
  if (next === 'wheel' || next === 'second link') await sleep(150);
  if (next === 'wheel') await tab.mouse.wheel({ deltaY: 100 });
  if (next === 'second link') await (await aimAt('link2'))();
  await sleep(2200);
  if (next === 'Tab') await tab.keyboard.press('Tab');
  return call('isRight', name);
}

await load();
const { links, spies, cases, costs } = await tab.evaluate(() => bench);

const parts = {
  size() {
    const imports = [
      "{ scrollToTarget } from 'react-scroll-kit'",
      "{ ScrollLink } from 'react-scroll-kit'",
      "* from 'react-scroll-kit'",
      ...[
        'RestoreScroll',
        'AutoScrollContainer',
        'StickToBottom',
        'ScrollTo, ScrollArea',
        'ScrollIntoView',
      ].map((names) => `{ ${names} } from 'react-scroll-kit'`),
      "{ Link } from 'react-scroll'",
      "{ default } from 'auto-scroll-container'",
      "{ StickToBottom } from 'use-stick-to-bottom'",
      "{ useScrollIntoView } from '@mantine/hooks'",
      "{ default } from 'animated-scroll-to'",
      "{ default } from 'lenis'",
      "{ default } from 'react-scroll-into-view'",
    ];
    const kB = (names) => +(weigh(`export ${names}`, here) / 1000).toFixed(1);
    console.table(Object.fromEntries(imports.map((names) => [names, { kB: kB(names) }])));
    const lazy = [
      ...Object.keys(LAZY_LIMITS).map((names) => [names, fromLazy(names)]),
      ...Object.entries(LAZY_PROVIDERS),
    ];
    const bytesOf = (contents) => ({ alone: weigh(contents, here), ...weighSplit(contents, here) });
    console.table(Object.fromEntries(lazy.map(([name, contents]) => [name, bytesOf(contents)])));
  },

  load() {
    const bytesUnder = (bundler) => [bundler, weighFirstLoad(here, bundler)];
    console.table(Object.fromEntries(['turbopack', 'webpack'].map(bytesUnder)));
  },

  lazy() {
    const pages = Object.fromEntries(
      Object.keys(LAZY_LIMITS).map((names) => [names, lazyPage(names)]),
    );
    pages['ScrollLink, in a Server Component'] = lazyPage('ScrollLink', '');
    pages['an import() alone'] = page(
      '',
      '<button onClick={() => import("react-scroll-kit/core")} />',
    );
    for (const bundler of ['vite', 'turbopack', 'webpack'])
      console.log(bundler, weighFirstLoad(here, bundler, pages));
  },

  async click() {
    const rows = {};
    for (const elements of [5000, 50_000]) {
      const samples = { kit: [], anchor: [] };
      for (let run = 0; run < 15; run++) {
        for (const [side, times] of Object.entries(samples)) {
          await load();
          await call('showArticle', elements, side === 'kit');
          const click = await aimAt('link');
          times.push(await traceBetweenMarks(() => click().then(() => call('afterClick'))));
        }
      }
      const [ours, theirs] = Object.values(samples).map(median);
      rows[elements] = {
        'kit (ms)': ours,
        'anchor (ms)': theirs,
        ratio: +(ours / theirs).toFixed(2),
      };
    }
    console.table(rows);
  },

  async time() {
    console.table(
      await medians(links, 11, async (contender) => {
        await call('showCase', 'plain', contender);
        const click = await aimAt('link');
        const cost = await measure(() => click().then(() => sleep(2200)));
        if (!(await call('isRight', 'plain'))) throw new Error(`${contender} did not land.`);
        return cost;
      }),
    );
  },

  async cost() {
    const rows = {};
    for (const name of costs.filter((each) => each.includes(process.env.ROW ?? ''))) {
      const { kit, baseline } = await medians(['kit', 'baseline'], 7, async (side) => {
        await call('prepareCost', name, side === 'kit');
        return measure(() => call('work'));
      });
      const [ours, theirs] = [kit, baseline].map((each) => Object.values(each)[0]);
      rows[name] = {
        'kit (ms)': ours,
        'baseline (ms)': theirs,
        ratio: +(ours / theirs).toFixed(2),
      };
    }
    console.table(rows);
  },

  async spy() {
    for (const count of [100, 1000, 10_000]) {
      console.log(`${count} links`);
      console.table(
        await medians(spies, 5, async (contender) => {
          await call('showSpy', count, contender);
          const cost = await measure(() => call('crossSections'));
          if (contender !== 'no spy') await tab.waitForSelector('.active:nth-child(n+29)');
          return cost;
        }),
      );
    }
  },

  async landing() {
    for (const contender of links.filter((name) => !name.endsWith('scroll only'))) {
      const missed = [];
      for (const each of cases) if (!(await isRight(each, contender))) missed.push(each.name);
      const score = `${cases.length - missed.length} of ${cases.length}`;
      console.log(`${contender}: ${score}${missed.length ? `; missed ${missed.join(', ')}` : ''}`);
    }
  },

  ...chatParts({ tab, load, measure, medians }),
};

try {
  console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
    if (!Object.hasOwn(parts, name))
      throw new Error(`Choose from ${Object.keys(parts)}, not ${name}.`);
    console.log(`\n${name}`);
    await parts[name]();
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
