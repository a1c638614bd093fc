import { execSync, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { near, page } from '../browser/harness/page.js';

const { tab } = page;
const MINUTES = 60_000;
const run = (command, cwd, env) =>
  execSync(command, { cwd, env: { ...process.env, ...env }, stdio: 'pipe' });

const stops = [];
const nextOrigins = new Map();

async function startNext(BASE_PATH) {
  if (nextOrigins.has(BASE_PATH)) return nextOrigins.get(BASE_PATH);
  const cwd = 'examples/next';
  run('npm run build', cwd, { BASE_PATH });
  const port = await harness.freePort();
  const flags = ['cli.js', 'start', '--hostname', '127.0.0.1', '--port', port];
  const server = spawn('node', flags, { cwd, env: { ...process.env, BASE_PATH }, stdio: 'ignore' });
  stops.push(() => server.kill());
  nextOrigins.set(BASE_PATH, `http://127.0.0.1:${port}`);
  await harness.untilListening(nextOrigins.get(BASE_PATH));
  return nextOrigins.get(BASE_PATH);
}

const startVite = (ROUTER) => async (BASE_PATH) => {
  run('npm run build', 'examples/react-router', { ROUTER, BASE_PATH, NODE_ENV: 'production' });
  const folder = `examples/react-router/dist/${ROUTER}${BASE_PATH.replace('/', '-')}`;
  const server = await harness.serve((path) => {
    const name = path.slice(BASE_PATH.length).replace(/\/$/, '') || '/index';
    const file = [folder + name, `${folder + name}.html`].find(existsSync);
    return file && readFileSync(file);
  });
  stops.push(server.close);
  return server.origin;
};

const errors = [];
const noteError = (error) => errors.push(String(error));
const noteConsole = (message) =>
  /error|warn/.test(message.type()) && errors.push(`${message.text()} ${message.location().url}`);

beforeAll(() => void tab.on('pageerror', noteError).on('console', noteConsole));
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(async () => {
  tab.off('pageerror', noteError).off('console', noteConsole);
  await tab.goto('about:blank');
  await Promise.all(stops.map((stop) => stop()));
});

const until = (condition, ...args) => tab.waitForFunction(condition, { timeout: 15_000 }, ...args);
const hydrated = () =>
  until(() =>
    Object.keys(document.getElementById('to-pricing') ?? {}).some((key) =>
      key.startsWith('__reactProps'),
    ),
  );

/** Waits for `condition`, and then for the page to have stood still for half a second of frames. */
async function settled(condition = () => true, ...args) {
  await until(condition, ...args);
  await hydrated();
  return tab.evaluate(async () => {
    for (let still = 0, last; still < 30; last = scrollY) {
      await new Promise(requestAnimationFrame);
      still = scrollY === last ? still + 1 : 0;
    }
    const { pathname, search, hash } = location;
    const tops = [...document.querySelectorAll('section')].map((each) => [
      each.id,
      each.getBoundingClientRect().top,
    ]);
    return {
      ...Object.fromEntries(tops),
      y: scrollY,
      pathname,
      search,
      hash,
      isSameDocument: !!window.mark,
      entries: navigation.entries().length,
    };
  });
}
const has = (id) => !!document.getElementById(id);

async function open(url, keepsStorage) {
  await tab.goto('about:blank');
  // React Router restores a stored position even on a fresh load.
  const script = await tab.evaluateOnNewDocument(
    (keeps) => keeps || sessionStorage.clear(),
    keepsStorage,
  );
  await tab.goto(url);
  await tab.removeScriptToEvaluateOnNewDocument(script.identifier);
  await tab.evaluate(() => void (window.mark = true));
  return settled(() => document.getElementById('reviews') || document.getElementById('about'));
}
const back = () => tab.evaluate(() => history.back());

describe.each([
  ['no router', startVite('none'), ''],
  ['Next App Router', startNext, ''],
  ['Next Pages Router', startNext, '/classic'],
  ['React Router in data mode', startVite('data'), ''],
  ['BrowserRouter', startVite('browser'), ''],
])('under %s', (name, start, prefix) => {
  const isSameDocument = name !== 'no router';
  let home, about, based;
  beforeAll(async () => {
    const origin = await start('');
    home = origin + (prefix || '/');
    about = `${origin}${prefix}/about`;
    based = `${await start('/docs')}/docs${prefix}/`;
  }, 10 * MINUTES);

  test.each(['pricing', 'reviews'])(
    'a page opened at #%s lands where a click would',
    async (id) => {
      await open(home);
      await tab.evaluate(() => scrollTo(0, 300));
      expect((await open(`${home}#${id}`, true))[id]).toEqual(near(80));
    },
  );

  test.each([
    ['to-reviews', 'reviews', '#reviews'],
    ['to-reviews-quietly', 'reviews', ''],
    ['to-features', 'features', '#features'],
    ['see-pricing', 'pricing', '#pricing'],
  ])('from another page, %s navigates and lands', async (link, id, hash) => {
    await open(about);
    await page.click(link);
    expect(await settled(has, 'reviews')).toMatchObject({ [id]: near(80), hash, isSameDocument });
  });

  test('Back returns to the position before the click', async () => {
    await open(home);
    await tab.evaluate(() => scrollTo(0, 900));
    await page.click('to-pricing');
    expect(await settled(() => scrollY > 1500)).toMatchObject({
      pricing: near(80),
      hash: '#pricing',
    });
    await back();
    expect(await settled(() => !location.hash)).toMatchObject({ y: 900, isSameDocument: true });
  });

  test('Back from another page shows the first, with its hash', async () => {
    await open(home);
    await page.click('to-pricing');
    await settled(() => scrollY > 1500);
    await page.click('to-about');
    await settled(has, 'about');
    await back();
    expect(await settled(has, 'pricing')).toMatchObject({ hash: '#pricing' });
  });

  test.each(['pricing', 'features'])('a click on %s paints no jump by the router', async (id) => {
    await open(home);
    await tab.evaluate(() => {
      window.painted = [];
      const sample = () =>
        requestAnimationFrame(() => setTimeout(() => (painted.push(scrollY), sample())));
      sample();
    });
    await page.click(`to-${id}`);
    const { y, [id]: top } = await settled(() => scrollY > 500);
    const painted = await tab.evaluate(() => window.painted);
    expect(top).toEqual(near(80));
    expect(painted).toEqual([...painted].sort((a, b) => a - b));
    expect(painted.filter((each) => each > 0 && each < y / 2).length).toBeGreaterThan(0);
    expect(await tab.$eval('header [aria-current]', (link) => link.id)).toBe(`to-${id}`);
  });

  test('the same link lands again, with no new history entry', async () => {
    await open(home);
    await page.click('to-pricing');
    const { entries } = await settled(() => scrollY > 1500);
    await tab.evaluate(() => scrollTo(0, 300));
    await page.click('to-pricing');
    expect(await settled(() => scrollY > 1500)).toMatchObject({ pricing: near(80), entries });
  });

  test('a modified or middle click is left to the browser', async () => {
    await open(home);
    await tab.evaluate(() => {
      window.prevented = [];
      // The last listener notes what the page did, and keeps the browser from opening windows.
      for (const type of ['click', 'auxclick']) {
        addEventListener(
          type,
          (event) => (prevented.push(event.defaultPrevented), event.preventDefault()),
        );
      }
    });
    for (const key of ['Shift', 'Control', 'Meta']) {
      await tab.keyboard.down(key);
      await page.click('to-pricing');
      await tab.keyboard.up(key);
    }
    await tab.click('#to-pricing', { button: 'middle' });
    expect(await settled()).toMatchObject({ y: 0, hash: '' });
    expect(await tab.evaluate(() => prevented)).toEqual([false, false, false, false]);
  });

  test('with scripts off, the server’s href works, base path and all', async () => {
    await tab.setJavaScriptEnabled(false);
    try {
      await tab.goto(`${based}about`);
      await Promise.all([tab.waitForNavigation(), tab.click('#to-pricing')]);
      expect(tab.url()).toBe(`${based}#pricing`);
      expect(await tab.$(':target')).not.toBeNull();
    } finally {
      await tab.setJavaScriptEnabled(true);
    }
  });

  test('a base path, a query and a trailing slash are kept, and the page is seen as the same', async () => {
    const { pathname } = await open(`${based}?ref=mail`);
    await page.click('to-pricing');
    expect(await settled(() => scrollY > 1500)).toMatchObject({
      pricing: near(80),
      pathname,
      search: '?ref=mail',
      hash: '#pricing',
      isSameDocument: true,
    });
    await page.click('to-about');
    await settled(has, 'about');
    await page.click('to-reviews');
    expect(await settled(has, 'reviews')).toMatchObject({
      reviews: near(80),
      pathname,
      isSameDocument,
    });
  });

  test('a link to another query navigates, then lands; a jump within it is undone by Back', async () => {
    await open(home);
    await page.click('to-yearly');
    expect(await settled(() => location.search && scrollY > 1500)).toMatchObject({
      pricing: near(80),
      isSameDocument,
    });
    await open(`${home}?billing=yearly`);
    await tab.evaluate(() => scrollTo(0, 900));
    await page.click('to-yearly');
    await settled(() => scrollY > 1500);
    await back();
    expect(await settled(() => !location.hash)).toMatchObject({ y: 900 });
  });

  test('a reload keeps the reader’s position, and not the hash’s', async () => {
    await open(home);
    await page.click('to-pricing');
    await settled(() => scrollY > 1500);
    await tab.evaluate(() => scrollTo(0, 700));
    await tab.reload();
    expect(await settled(has, 'reviews')).toMatchObject({ y: 700 });
  });
});

test('the TanStack Router site lands from another page, and restores on Back', async () => {
  run('npm run build', 'examples/tanstack-router', { NODE_ENV: 'production' });
  const server = await harness.serve((path) =>
    readFileSync(`examples/tanstack-router/dist${path.includes('.') ? path : '/index.html'}`),
  );
  stops.push(server.close);
  await open(`${server.origin}/about`);
  await page.click('to-features');
  const { features, y } = await settled(() => scrollY);
  expect(features).toEqual(near(await tab.$eval('header', (bar) => bar.offsetHeight)));
  await page.click('to-about');
  await settled(has, 'about');
  await back();
  expect(await settled(has, 'features')).toMatchObject({ y });
});
