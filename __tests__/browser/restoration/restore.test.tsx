// With no router but the least that an app can do. The router tests play this under real ones.
import { engine, host, near, page, useFixture } from '../harness/page.js';

const KEY = 'react-scroll-kit:positions';

function defineSite() {
  window.options = { above: 1000 };
  const home = location.pathname;
  function Article() {
    const [isReady, setReady] = React.useState(!options.gate);
    React.useEffect(() => void options.gate?.then(() => setReady(true)), []);
    const id = (name) => (options.hasNoIds ? undefined : name);
    return isReady ? (
      <>
        <Gap h={options.above} />
        {[1, 2, 3, 4].map((n) => (
          <Gap key={n} id={id(`s${n}`)} h={1000} />
        ))}
      </>
    ) : (
      <Gap h={1000} />
    );
  }
  window.show = () =>
    render(
      <ScrollProvider>
        {(!options.isNested || location.pathname === home) && (
          <RestoreScroll panes={options.isPaned ? 'main.paned' : undefined} />
        )}
        <ScrollArea id="side" style={{ position: 'fixed', right: 30, height: 200, width: 100 }}>
          <Gap h={2000} />
        </ScrollArea>
        <main id="main" className={options.isPaned ? 'paned' : ''}>
          {location.pathname === home ? <Article /> : <Gap id="other" h={5000} />}
        </main>
      </ScrollProvider>,
    );
  css('.paned { height: 600px; overflow: auto }');
  window.go = (path) => (history.pushState(null, '', path), show());
  addEventListener('popstate', show);
  window.at = () => (options.isPaned ? $('main').scrollTop : scrollY);
  window.read = (top) => jump(top, options.isPaned ? 'main' : undefined);
}

useFixture();
beforeEach(() => page.run(() => sessionStorage.clear()).then(() => page.run(defineSite)));

async function readAndLeave(changes = {}) {
  await page.run((given) => (Object.assign(options, given), show()), changes);
  await page.atRest(() => (read(2200), jump(300, 'side')));
  await page.atRest(() => go('/other'));
  expect(await page.atRest(() => [at(), $('side').scrollTop])).toEqual([0, 300]);
}
const back = () => page.run(() => (history.back(), until(() => !$('other'))));
/** Ends the hold, which would otherwise take five seconds to come to rest. */
const arrivedAt = async (top) => {
  await page.run((top) => until(() => Math.abs(at() - top) <= 1).then(() => frames(10)), top);
  return page.run(() => at());
};

describe.each([false, true])('in a pane: %s', (isPaned) => {
  test('Back and Forward return to what was being read, though the content above has grown', async () => {
    await readAndLeave({ isPaned });
    await page.run(() => (read(700), jump(50, 'side'), (options.above = 1500), rest()));
    await back();
    expect([await arrivedAt(2700), await page.run(() => $('side').scrollTop)]).toEqual([
      near(2700),
      300,
    ]);
    await page.run(() => history.forward());
    expect(await arrivedAt(700)).toEqual(near(700));
  });

  test.each([false, true])(
    'Back waits for content that renders late (with no ids: %s)',
    async (hasNoIds) => {
      await readAndLeave({ isPaned, hasNoIds });
      await page.run(() => void (options.gate = new Promise((open) => after(1500, open))));
      await back();
      expect(await arrivedAt(2200)).toEqual(near(2200));
    },
  );
});

// This takes the Navigation API.
if (engine !== 'webkit') {
  test('in a layout that the next page lacks, it restores when Back mounts it again', async () => {
    await page.run(() => (Object.assign(options, { isNested: true, isPaned: true }), show()));
    await page.atRest(() => read(2200));
    await page.atRest(() => (go('/other'), read(0), void (options.above = 1500)));
    await back();
    expect(await arrivedAt(2700)).toEqual(near(2700));
  });
}

test('a reader who scrolls during the wait is left alone', async () => {
  await readAndLeave();
  await page.run(() => void (options.gate = new Promise((open) => (window.openGate = open))));
  await back();
  await arrivedAt(400);
  await page.wheel(300, 300, -100);
  await page.run(() =>
    until(() => scrollY < 400)
      .then(rest)
      .then(openGate)
      .then(() => until(() => $('s1'))),
  );
  expect(await page.atRest(() => scrollY)).toBeLessThan(400);
});

test('a change of query moves nothing, and Back over a link to a section returns', async () => {
  await page.run(() => show());
  await page.atRest(() => read(1200));
  await page.atRest(() => go('?tab=2'));
  expect(await page.atRest(() => scrollY)).toBe(1200);
  // Without the Navigation API, it takes a click or a render to tell of an entry.
  await page.run(() => void (window.navigation || document.body.click()));
  await page.run(() => (go('#s3'), scrollToTarget('s3', { settle: 0 })));
  await page.atRest(() => history.back());
  expect(await arrivedAt(1200)).toBe(1200);
});

test('a reload returns to what was being read, whatever the hash says', async () => {
  await page.run(() => (history.replaceState(null, '', '#s4'), show()));
  await page.atRest(() => read(2200));
  await page.atRest(() => void after(0, () => location.reload()));
  while (await page.run(() => !window.React || !!window.options).catch(() => true));
  await page.run(defineSite);
  await page.run(() => ((options.above = 1300), show()));
  expect(await arrivedAt(2500)).toEqual(near(2500));
});

test.each([
  [
    'off',
    () => Object.defineProperty(window, 'sessionStorage', { get: () => JSON.parse('{') }) && 0,
  ],
  ['full', () => void (Storage.prototype.setItem = () => JSON.parse('{'))],
  ['not JSON', (key) => sessionStorage.setItem(key, '{')],
  [
    'of the wrong shape',
    (key) =>
      sessionStorage.setItem(key, '{"version":1,"entries":[null,["a",{"positions":{"page":7}}]]}'),
  ],
])('with storage that is %s, nothing throws and Back still works', async (_, spoil) => {
  await page.run(spoil, KEY);
  await readAndLeave();
  await back();
  expect(await arrivedAt(2200)).toBe(2200);
});

test('scrolling writes nothing, what is stored has the documented format, and unmounting gives the mode back', async () => {
  const seen = await page.run(async (key) => {
    let writes = 0;
    show();
    await rest();
    intercept(Storage.prototype, 'setItem', () => writes++);
    for (const top of [500, 1500, 2200]) await (read(top), rest());
    const during = [writes, history.scrollRestoration];
    render(null);
    return [during, history.scrollRestoration, JSON.parse(sessionStorage.getItem(key))];
  }, KEY);
  const positions = {
    page: { x: 0, y: 0 },
    [host === 'shell' ? 'pane:0' : 'page']: { x: 0, y: 2200, id: 's2', distance: -200 },
    'area:side': { x: 0, y: 0 },
  };
  expect(seen).toEqual([
    [0, 'manual'],
    'auto',
    { version: 1, entries: [[expect.any(String), { pathname: expect.any(String), positions }]] },
  ]);
});

test.each([
  [['page'], 0],
  [undefined, 2400],
])(
  'with pageParams %j, a link to ?page=2 goes to %d, and Back returns',
  async (pageParams, top) => {
    await page.run((pageParams) => {
      window.show = () =>
        render(
          <ScrollProvider router={{ route: location.search, navigate: go }}>
            <RestoreScroll pageParams={pageParams ?? undefined} waitFor={0} />
            <Gap h={5000} />
          </ScrollProvider>,
        );
      addEventListener('popstate', show, true);
      show();
    }, pageParams);
    await page.atRest(() => read(2400));
    await page.atRest(() => go('?sort=name'));
    expect(await page.atRest(() => scrollY)).toBe(2400);
    await page.run(() => go('?sort=name&page=2'));
    expect(await page.atRest(() => scrollY)).toBe(top);
    await page.atRest(() => (read(900), rest().then(() => history.back())));
    expect(await arrivedAt(2400)).toBe(2400);
  },
);

describe('under a router', () => {
  beforeEach(() =>
    page.run(() => {
      const home = location.pathname;
      window.rows = 30;
      window.Page = () => {
        if (location.pathname !== home) return <Gap id="other" h={5000} />;
        if (options.gate) React.use(options.gate);
        return <Gap h={5000} />;
      };
      removeEventListener('popstate', show);
      window.show = () =>
        render(
          <React.Suspense fallback={<p>Loading</p>}>
            <ScrollProvider router={{ route: location.pathname, navigate: go }}>
              <RestoreScroll waitFor={0} />
              <StickToBottom id="chat" style={{ position: 'fixed', height: 200, width: 99 }}>
                {Array.from({ length: rows }, (_, row) => (
                  <Gap key={row} id={`row${row}`} h={40} />
                ))}
              </StickToBottom>
              <Page />
            </ScrollProvider>
          </React.Suspense>,
        );
      addEventListener('popstate', show);
      show();
    }),
  );
  const behind = () => page.atRest(() => rows * 40 - 200 - $('chat').scrollTop);

  test('Back to a page that suspends up to a boundary around the provider is restored', async () => {
    await page.atRest(() => read(2200));
    await page.atRest(() => go('/other'));
    await page.atRest(() => {
      options.gate = new Promise((open) => after(400, open));
      history.back();
    });
    expect(await arrivedAt(2200)).toBe(2200);
  });

  test('a chat in the layout that is following stays at its end', async () => {
    await page.atRest(() => read(2200));
    await page.atRest(() => go('/other'));
    await page.atRest(() => ((rows += 10), show()));
    await back();
    expect([await arrivedAt(2200), await behind()]).toEqual([2200, 0]);
    await page.run(() => ((rows += 10), show()));
    expect(await behind()).toBe(0);
  });
});
