import { engine, near, page } from '../harness/page.js';

let server;
/** The test decides when the engine's chunk comes, and whether. */
let chunk;

beforeAll(async () => {
  const scripts = harness.bundle(`${__dirname}/fixture.tsx`, { splitting: true, format: 'esm' });
  const markup =
    '<!doctype html><body style="margin:0"><div id="root"></div><script type="module" src="/fixture.js"></script>';
  server = await harness.serve(async (path) => {
    const isEngine = path.startsWith('/code-');
    if (isEngine) chunk.ask();
    if (isEngine && !(await chunk.comes)) return undefined;
    // Vite's import gives nothing once `vite:preloadError` is prevented.
    const code = scripts[path]?.replace(
      /import\("\.\/code-.*?"\)/,
      '(window.importsNothing ? Promise.resolve() : $&)',
    );
    return code ?? markup;
  });
});
afterAll(() => server.close());
afterEach(async () => {
  chunk.send(false);
  expect(await page.run(() => complaints)).toEqual([]);
});

let loads = 0;
async function open(hash = '') {
  chunk = {};
  chunk.comes = new Promise((send) => (chunk.send = send));
  chunk.asked = new Promise((ask) => (chunk.ask = ask));
  await page.goto(`${server.origin}/${loads++}${hash}`);
  // WebKit's driver does not wait for a module script.
  await page.run(async () => {
    while (!window.Lazy) await new Promise(requestAnimationFrame);
  });
  await page.run(() => {
    css('nav { position: fixed; top: 0; right: 40px } nav * { padding: 8px }');
    window.Site = ({ Provider = Lazy.ScrollProvider, Kit = Lazy, router }) => (
      <Provider offset={60} onEnd={onEnd} router={router}>
        <nav>
          <Kit.ScrollLink
            id="link"
            to="t"
            spy
            onClick={() => (window.clicks = (window.clicks ?? 0) + 1)}
          >
            Go
          </Kit.ScrollLink>
          <Kit.ScrollLink id="away" href="/b#u">
            Away
          </Kit.ScrollLink>
          <Kit.ScrollIntoView selector="#t">
            <button id="button">Go</button>
          </Kit.ScrollIntoView>
        </nav>
        <Gap h={2000} />
        <Gap id="t" h={2000} />
        {location.pathname === '/b' && <Gap id="u" h={2000} />}
      </Provider>
    );
    /** A click waits a second of real time, which a busy machine could use up. */
    window.waitForever = () => {
      const { setTimeout } = window;
      window.setTimeout = (call, ms) => {
        if (ms !== 1000) return setTimeout(call, ms);
        window.isKept = true;
        return 0;
      };
    };
  });
}

const landed = async () => {
  await page.run(() => until(() => results.length));
  return page.atRest(() => [topOf('t'), results]);
};

const enter = async (id) => {
  await page.run((id) => $(id).focus(), id);
  await page.press('Enter');
};
const HANDS = [
  ['the mouse', (id) => page.click(id)],
  ['the keyboard', enter],
  ...(engine === 'webkit' ? [] : [['touch', (id) => page.tap(id)]]),
];

describe.each(HANDS)('by %s', (_, press) => {
  test.each(['link', 'button'])(
    'a click on the %s is kept for a chunk that is late, and lands once',
    async (id) => {
      await open();
      await page.run(() => (waitForever(), render(<Site />), void (window.node = $('link'))));
      await press(id);
      await page.run(() => until(() => window.isKept));
      expect(await page.run(() => scrollY)).toBe(0);
      chunk.send(true);
      expect(await landed()).toEqual([near(60), ['arrived']]);
      expect(
        await page.run(() => [
          node === $('link'),
          node.ariaCurrent,
          window.clicks ?? 0,
          location.hash,
        ]),
      ).toEqual(id === 'link' ? [true, 'location', 1, '#t'] : [true, 'location', 0, '']);
    },
  );
});

describe.each(['link', 'button'])('the %s does what the platform would', (id) => {
  test.each(['never comes', 'fails'])('if the chunk %s', async (fate) => {
    await open();
    if (fate === 'fails') chunk.send(false);
    await page.run(() => render(<Site />));
    await page.click(id);
    expect(await landed()).toEqual([near(0), ['arrived']]);
    expect(await page.run(() => location.hash)).toBe(id === 'link' ? '#t' : '');
  });
});

test.each([
  ['the import gives nothing', () => void (window.importsNothing = true)],
  ['the chunk fails under <base href>', () => html('<base href="/elsewhere/">')],
])('a link jumps as an anchor does, if %s', async (_, prepare) => {
  await open();
  chunk.send(false);
  await page.run(prepare);
  const path = await page.run(() => (render(<Site />), location.pathname));
  await page.click('link');
  expect(await landed()).toEqual([near(0), ['arrived']]);
  expect(await page.run(() => location.pathname + location.hash)).toBe(`${path}#t`);
});

test('a chunk that comes after the platform has gone there does not land again', async () => {
  await open();
  await page.run(() => render(<Site />));
  await page.click('link');
  await landed();
  chunk.send(true);
  await page.run(() => until(() => $('link').ariaCurrent));
  expect(await landed()).toEqual([near(0), ['arrived']]);
});

test('of two kept clicks the later lands, and the wheel calls one off', async () => {
  await open();
  await page.run(() => (waitForever(), render(<Site />)));
  await page.click('link');
  await page.click('link');
  await page.wheel(300, 300, 100);
  await page.run(() => until(() => results.length > 1));
  await page.click('button');
  chunk.send(true);
  await page.run(() => until(() => results.length > 2));
  expect(await landed()).toEqual([near(60), ['superseded', 'interrupted', 'arrived']]);
});

test.each([
  ['an idle moment', () => page.run(() => idle())],
  ['a hover', () => page.pointAt('link')],
  ['the focus', () => page.run(() => $('button').focus())],
  ['a scroll', () => page.run(() => jump(50))],
])('the chunk is fetched at %s, and not before', async (_, act) => {
  await page.moveMouse(10, 300);
  await open();
  await page.run(() => {
    window.requestIdleCallback = (call) => ((window.idle = call), 0);
    window.cancelIdleCallback = () => {};
    render(<Site />);
  });
  chunk.send(true);
  const fetched = () =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('/code-'));
  expect(await page.atRest(fetched)).toBe(false);
  await act();
  await chunk.asked;
});

test('a page opened at a hash lands when the chunk comes', async () => {
  await open('#t');
  await page.run(
    () => ((window.requestIdleCallback = window.cancelIdleCallback = () => 0), render(<Site />)),
  );
  chunk.send(true);
  expect(await landed()).toEqual([near(60), ['arrived']]);
});

test('but not if the reader has scrolled meanwhile', async () => {
  await open('#t');
  await page.run(() => (render(<Site />), jump(2100)));
  await page.wheel(300, 300, 100);
  await page.run(() => until(() => scrollY > 2100));
  chunk.send(true);
  await page.run(() => until(() => $('link').ariaCurrent));
  expect(await page.atRest(() => [scrollY > 2100, results])).toEqual([true, []]);
});

test('the server’s HTML is the main entry’s, and a main link needs no chunk under a lazy provider', async () => {
  await open();
  const [lazy, main] = await page.run(() =>
    [<Site />, <Site Provider={ScrollProvider} Kit={window} />].map(renderToString),
  );
  expect(lazy).toBe(main);
  await page.run(() => render(<Site Kit={window} />));
  await page.click('link');
  expect(await landed()).toEqual([near(60), ['arrived']]);
});

test.each(['lazy', 'main'])(
  'a kept click goes through the router of a %s provider',
  async (entry) => {
    await open();
    await page.run((entry) => {
      const navigate = (path) => (history.pushState(null, '', path), show());
      const Provider = entry === 'main' ? ScrollProvider : undefined;
      const show = () =>
        render(<Site Provider={Provider} router={{ route: location.pathname, navigate }} />);
      waitForever();
      show();
    }, entry);
    await page.click('away');
    chunk.send(true);
    await landed();
    expect(await page.run(() => [topOf('u'), results])).toEqual([near(60), ['arrived']]);
  },
);
