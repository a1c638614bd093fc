/** @fixture __tests__/libraries/fixtures/reactRouter.jsx */
// React Router, in the set-ups that need no build of their own.
import { near, page, useFixture } from '../browser/harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css('nav { position: fixed; top: 0; right: 40px } nav a { padding: 8px }');
    const { Outlet, Provider } = ReactRouter;
    window.Extra = () => null;
    const Root = () => (
      <Provider offset={60} onEnd={onEnd} anchors>
        <nav>
          {Object.entries({ here: '#t', docs: '/docs#d', faq: '/#faq' }).map(([id, href]) => (
            <ScrollLink key={id} id={`to-${id}`} href={href} children={id} />
          ))}
          <ScrollLink id="replace" to="u" history="replace" children="u" />
          <a id="plain" href="#box" children="box" />
        </nav>
        <Extra />
        <Outlet />
      </Provider>
    );
    const sections = (...ids) => ['', ...ids].map((id) => <Gap key={id} id={id} h={2000} />);
    window.routes = [
      {
        Component: Root,
        children: [
          { index: true, element: sections('t', 'u', 'faq') },
          { path: 'docs', element: sections('d') },
        ],
      },
    ];
    window.start = (kind, options) => {
      const { RouterProvider, useRoutes } = ReactRouter;
      const Routes = () => useRoutes(routes);
      const Router = ReactRouter[kind];
      render(
        kind.startsWith('create') ? (
          <RouterProvider router={Router(routes, options)} />
        ) : (
          <Router {...options} children={<Routes />} />
        ),
      );
    };
    window.changes = [];
    addEventListener('hashchange', ({ newURL }) => changes.push(new URL(newURL).hash));
  }),
);

async function follow(link, target) {
  await page.run(() => void results.splice(0));
  await page.click(link);
  await page.run(() => until(() => results.length));
  return page.atRest((id) => [topOf(id), ...results], target);
}
const LANDED = [near(60), 'arrived'];
const BROWSER_ROUTERS = ['createBrowserRouter', 'BrowserRouter'];

describe.each(['createMemoryRouter', 'MemoryRouter'])('under %s', (kind) => {
  test.each(['/', '/iframe.html'])('links land, and the window stays at %s', async (path) => {
    await page.run((kind, path) => (history.replaceState(null, '', path), start(kind)), kind, path);
    expect([
      await follow('to-here', 't'),
      await follow('to-docs', 'd'),
      await follow('to-faq', 'faq'),
      await follow('replace', 'u'),
    ]).toEqual(Array(4).fill(LANDED));
    expect(await page.run(() => [location.pathname + location.hash, changes])).toEqual([path, []]);
  });

  test('a first entry with a hash lands', async () => {
    await page.run((kind) => start(kind, { initialEntries: ['/docs#d'] }), kind);
    expect(await page.atRest(() => topOf('d'))).toEqual(near(60));
  });
});

describe.each(BROWSER_ROUTERS)('under %s', (kind) => {
  test('with a base, a link to a section keeps the trailing slash', async () => {
    await page.run((kind) => {
      history.replaceState(null, '', '/base/');
      start(kind, { basename: '/base' });
    }, kind);
    expect(await follow('to-here', 't')).toEqual(LANDED);
    expect(await page.run(() => [location.pathname + location.hash, changes])).toEqual([
      '/base/#t',
      ['#t'],
    ]);
  });

  test('a lightbox that CSS shows by :target opens, and closes', async () => {
    await page.run((kind) => {
      css('#box { position: fixed; inset: 99px } #box:not(:target) { display: none }');
      window.Extra = () => <div id="box" />;
      history.replaceState(null, '', '/');
      start(kind);
    }, kind);
    const isOpen = () => page.atRest(() => $('box').offsetHeight > 0);
    await page.click('plain');
    expect(await isOpen()).toBe(true);
    await page.click('to-here');
    expect([await isOpen(), await page.run(() => changes)]).toEqual([false, ['#box', '#t']]);
  });

  test('a link to a section of the page that is still being rendered goes there', async () => {
    await page.run((kind) => {
      window.Extra = () => {
        const isComing = ReactRouter.useLocation().pathname === '/docs';
        if (isComing && !window.isClicked) queueMicrotask(() => $('to-docs').click());
        window.isClicked ||= isComing;
        return <ReactRouter.Link id="own" to="/docs" children="Docs" />;
      };
      history.replaceState(null, '', '/');
      start(kind);
    }, kind);
    await page.click('own');
    await page.run(() => until(() => results.length));
    expect(await page.atRest(() => [location.pathname, topOf('d'), ...results])).toEqual([
      '/docs',
      ...LANDED,
    ]);
  });

  test('a slow render of one link does not cancel the next, which goes to another page', async () => {
    await page.run((kind) => {
      // The second link is clicked when the first one's page has rendered, and is not yet committed.
      window.Extra = () => {
        if (ReactRouter.useLocation().hash !== '#d' || window.isClicked) return null;
        window.isClicked = true;
        queueMicrotask(() => $('to-faq').click());
        return null;
      };
      history.replaceState(null, '', '/docs');
      start(kind);
    }, kind);
    await page.click('to-docs');
    await page.run(() => until(() => $('faq')));
    expect(await page.atRest(() => [topOf('faq'), results.at(-1)])).toEqual(LANDED);
  });
});

test('under HashRouter a link fires no hashchange', async () => {
  await page.run(() => start('HashRouter'));
  expect(await follow('to-here', 't')).toEqual(LANDED);
  expect(await page.run(() => [location.hash, changes])).toEqual(['#/#t', []]);
});

test('a link that a blocker refuses ends, and its section can be scrolled to all along', async () => {
  await page.run(() => {
    window.Extra = () => void (window.blocker = ReactRouter.useBlocker(true));
    history.replaceState(null, '', '/');
    start('createBrowserRouter');
  });
  await page.click('to-here');
  const jumpByApp = () => {
    jump(0);
    $('t').scrollIntoView({ behavior: 'instant' });
    return [topOf('t'), results];
  };
  await page.run(() => until(() => blocker.state === 'blocked').then(() => blocker.reset()));
  expect((await page.run(jumpByApp))[0]).toEqual(near(0));
  expect(await page.atRest(jumpByApp)).toEqual([near(0), ['cancelled']]);
});

describe.each([
  ['to-here', '#t'],
  ['to-top', ''],
])('a click on %s while the loader runs again', (link, hash) => {
  test.each(['form', 'fetcher', 'revalidator'])('keeps the data that a %s saved', async (by) => {
    await page.run((by) => {
      const { useFetcher, useLoaderData, useRevalidator, useSubmit } = ReactRouter;
      let saved = 'old';
      window.answers = [];
      routes[0].HydrateFallback = () => null;
      routes[0].action = () => null;
      routes[0].loader = () =>
        saved === 'old' ? saved : new Promise((resolve) => answers.push(() => resolve(saved)));
      window.Extra = function Extra() {
        const [submit, fetcher, { revalidate }] = [useSubmit(), useFetcher(), useRevalidator()];
        window.save = () => {
          saved = 'new';
          if (by === 'revalidator') void revalidate();
          else void (by === 'form' ? submit : fetcher.submit)({}, { method: 'post' });
        };
        return (
          <div style={{ position: 'fixed', top: 80 }}>
            <p id="data">{useLoaderData()}</p>
            <ScrollLink id="to-top" href="/" children="Top" />
          </div>
        );
      };
      history.replaceState(null, '', '/#u');
      start('createBrowserRouter');
      return until(() => $('data'));
    }, by);
    await page.run(() => (save(), until(() => answers.length)));
    await page.click(link);
    const answerAll = (hash) =>
      until(() => (answers.forEach((answer) => answer()), location.hash === hash));
    await page.run(answerAll, hash);
    expect(await page.atRest(() => $('data').textContent)).toBe('new');
  });
});

test.each([undefined, ...BROWSER_ROUTERS])(
  'tabs that go by Mantine’s useHash switch (router: %s)',
  async (kind) => {
    await page.run((kind) => {
      window.Extra = () => <div id="shown">{Mantine.useHash()[0]}</div>;
      history.replaceState(null, '', '/');
      if (kind) return start(kind);
      render(
        <ScrollProvider anchors>
          <a id="to-here" href="#t" children="Tab" />
          <Extra />
          <Gap id="t" h={100} />
        </ScrollProvider>,
      );
    }, kind);
    await page.click('to-here');
    expect(await page.atRest(() => $('shown').textContent)).toBe('#t');
  },
);

const HASH_ROUTERS = ['createHashRouter', 'HashRouter'];

describe.each([...BROWSER_ROUTERS, ...HASH_ROUTERS])('under %s', (kind) => {
  const prefix = HASH_ROUTERS.includes(kind) ? '/#' : '';
  const address = () => page.run(() => location.href.slice(location.origin.length));
  const startAtRoot = () =>
    page.run(
      (kind) => (history.replaceState(null, '', '/'), start(kind), until(() => $('t'))),
      kind,
    );

  test.each([false, true])(
    'one click sets the query and scrolls (with a loader: %s)',
    async (hasLoader) => {
      await page.run((hasLoader) => {
        routes[0].HydrateFallback = () => null;
        if (hasLoader) routes[0].loader = ({ request }) => frames(3).then(() => request.url);
        window.Extra = function Extra() {
          const [[params, setParams], scrollTo] = [ReactRouter.useSearchParams(), useScrollTo()];
          const onClick = () => (setParams({ page: 2 }), scrollTo('#t'));
          return <button id="page" onClick={onClick} children={`Page ${params.get('page')}`} />;
        };
      }, hasLoader);
      await startAtRoot();
      expect(await follow('page', 't')).toEqual(LANDED);
      expect([await address(), await page.run(() => $('page').textContent)]).toEqual([
        `${prefix}/?page=2#t`,
        'Page 2',
      ]);
    },
  );

  test('a query that was written past the router is kept', async () => {
    await startAtRoot();
    await page.run((prefix) => history.replaceState(history.state, '', `${prefix}/?q=1`), prefix);
    expect([await follow('to-here', 't'), await address()]).toEqual([LANDED, `${prefix}/?q=1#t`]);
  });

  test('a nested provider that comes and goes leaves the outer one at work', async () => {
    await page.run(() => {
      window.Extra = function Extra() {
        const [isShown, show] = React.useState(true);
        window.hide = () => flushSync(() => show(false));
        return isShown && <ScrollProvider children={<ReactRouter.Provider />} />;
      };
    });
    await startAtRoot();
    await page.atRest(() => hide());
    expect([await follow('to-docs', 'd'), await address()]).toEqual([LANDED, `${prefix}/docs#d`]);
  });
});

test.each([...BROWSER_ROUTERS, ...HASH_ROUTERS, 'createMemoryRouter', 'MemoryRouter'])(
  'under %s, useScrollTo lands from a layout effect at mount',
  async (kind) => {
    await page.run((kind) => {
      window.Extra = function Extra() {
        const scrollTo = useScrollTo();
        React.useLayoutEffect(() => scrollTo('#t'), [scrollTo]);
      };
      history.replaceState(null, '', '/');
      start(kind);
    }, kind);
    expect(await page.atRest(() => [topOf('t'), results.at(-1)])).toEqual(LANDED);
  },
);

test.each(BROWSER_ROUTERS)('under %s with a base, a change of query stays', async (kind) => {
  await page.run((kind) => {
    window.Extra = function Extra() {
      window.setParams = ReactRouter.useSearchParams()[1];
      return <RestoreScroll />;
    };
    history.replaceState(null, '', '/app/');
    start(kind, { basename: '/app' });
  }, kind);
  await page.atRest(() => jump(1500));
  await page.atRest(() => setParams({ sort: 'name' }));
  expect(await page.atRest(() => [location.search, scrollY])).toEqual(['?sort=name', 1500]);
});
