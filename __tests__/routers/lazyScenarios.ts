import { near } from '../browser/harness/page.js';
import { scenario } from './scenarios.js';

/** Counts the reports of a failed chunk, in place of failing the test with them. */
function countReports() {
  window.reports = 0;
  addEventListener('error', (event) => {
    if (!/a chunk did not load/.test(event.message)) return;
    window.reports++;
    event.preventDefault();
  });
}

/** Keeps the kit's chunks from the page while `play` runs, until that calls `send` or `fail`. */
async function withoutChunks({ tab }, play) {
  let settle;
  const fate = new Promise((resolve) => (settle = resolve));
  async function onRequest(request) {
    const url = request.url();
    const code = request.resourceType() === 'script' ? await (await fetch(url)).text() : '';
    // Only a chunk has these as the names of its exports.
    const isChunk = /(as |[{,"])(followLink|RestoreEffects)[,:}"]/.test(code);
    await (isChunk && !(await fate) ? request.abort() : request.continue()).catch(() => {});
  }
  const { identifier } = await tab.evaluateOnNewDocument(countReports);
  await tab.setCacheEnabled(false);
  await tab.setRequestInterception(true);
  tab.on('request', onRequest);
  try {
    await play({ send: () => settle(true), fail: () => settle(false) });
  } finally {
    settle(false);
    tab.off('request', onRequest);
    await tab.setRequestInterception(false);
    await tab.setCacheEnabled(true);
    await tab.removeScriptToEvaluateOnNewDocument(identifier);
  }
}

const lazily = (name, play) =>
  scenario(name, 'core lazy', (v) => withoutChunks(v, (chunks) => play(v, chunks)));

/** A click waits a second of real time for the chunk, which a busy machine could use up. */
function waitForever() {
  const { setTimeout } = window;
  window.setTimeout = (call, ms, ...args) =>
    ms === 1000 && window.event?.type === 'click' ? 0 : setTimeout(call, ms, ...args);
}

for (const [href, x, address] of [
  ['/b#b2', 'b', '/b#b2'],
  ['#h2', 'h', '/#h2'],
]) {
  lazily(`a link to ${href} waits for a late chunk, and lands`, async (v, chunks) => {
    await v.open('/');
    await v.run(waitForever);
    await v.follow(href, { offset: 200 });
    expect(await v.on('h')).toMatchObject({ y: 0, address: '/' });
    chunks.send();
    const landed = await v.on(x, () => results.length);
    expect(landed).toMatchObject({ y: 1800, address, entries: 2, results: ['arrived'] });
  });

  for (const fate of ['never comes', 'fails']) {
    lazily(
      `a link to ${href} does what an anchor does, if the chunk ${fate}`,
      async (v, chunks) => {
        if (fate === 'fails') chunks.fail();
        // React Router's own restoring would take a plain anchor back to where it was.
        await v.open('/', { restores: true });
        await v.follow(href);
        expect(await v.on(x, () => location.hash)).toMatchObject({ address, entries: 2 });
        if (x === 'h') expect(await v.on(x)).toMatchObject({ y: 2000 });
        if (fate === 'fails') await v.on(x, () => window.reports);
        expect(await v.run(() => window.reports)).toBe(fate === 'fails' ? 1 : 0);
      },
    );
  }
}

lazily('a page opened at a hash lands when the chunk comes', async (v, chunks) => {
  await v.open('/late#l2');
  await v.on('l');
  chunks.send();
  expect(await v.on('l', () => scrollY === 1940)).toMatchObject({ address: '/late#l2' });
});

lazily('a spy’s hash is not written on the page that the chunk finds', async (v, chunks) => {
  await v.open('/');
  await v.run(() => site.setSpy(true));
  await v.on('h');
  await v.scrollTo(2100);
  await v.follow('/b', { kind: 'own' });
  await v.on('b');
  await v.run(waitForever);
  // Its arrival shows that the chunk has run.
  await v.follow('#b3', { history: 'none', offset: 200 });
  chunks.send();
  expect(await v.on('b', () => results.length)).toMatchObject({ address: '/b', y: 2800 });
});

lazily('the router’s own Link works with no chunk, and Back', async (v) => {
  await v.open('/', { restores: true });
  await v.follow('/b', { kind: 'own' });
  expect(await v.on('b')).toMatchObject({ address: '/b' });
  await v.back();
  expect(await v.on('h')).toMatchObject({ address: '/' });
});

for (const hasScrolled of [false, true]) {
  const name = hasScrolled ? 'leaves a reader who has scrolled alone' : 'restores when it comes';
  scenario(`after a reload, a late RestoreScroll ${name}`, 'core lazy', async (v) => {
    await v.open('/c', { restores: true });
    await v.on('c', () => history.scrollRestoration === 'manual');
    await v.scrollTo(2200);
    await v.run(() => void (sessionStorage.above = 1700));
    await withoutChunks(v, async (chunks) => {
      await v.tab.reload({ waitUntil: 'domcontentloaded' });
      await v.on('c');
      if (hasScrolled) await v.scrollTo(500);
      chunks.send();
      await v.until(() => history.scrollRestoration === 'manual');
      const seen = await v.on('c', hasScrolled ? undefined : () => scrollY === 2900);
      expect(seen).toMatchObject(hasScrolled ? { y: 500 } : { c2: near(-200) });
    });
  });
}
