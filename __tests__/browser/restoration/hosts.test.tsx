// Restoring in layouts and engines that are not the simplest.
import { engine, near, page, useFixture } from '../harness/page.js';

function defineSite() {
  const home = location.pathname;
  window.options = { above: 1000 };
  const sections = () => [1, 2, 3, 4].map((n) => <Gap key={n} id={`s${n}`} h={1000} />);
  window.Article = () => [<Gap key="above" h={options.above} />, ...sections()];
  window.Other = () => <Gap id="other" h={5000} />;
  window.Layout = ({ children }) => children;
  window.Shell = ({ children }) => (
    <div style={{ display: 'flex', flexDirection: 'column', height: '100vh' }}>
      <header style={{ height: 60 }} />
      <main id="main" style={{ flex: 1, minHeight: 0, overflow: 'auto' }}>
        {children}
      </main>
    </div>
  );
  window.site = () => (
    <ScrollProvider router={{ route: location.pathname, navigate: go }}>
      <RestoreScroll panes={options.panes} waitFor={1000} />
      <Layout>{location.pathname === home ? <Article /> : <Other />}</Layout>
    </ScrollProvider>
  );
  window.show = () => render(site());
  window.go = (path) => (history.pushState(null, '', path), show());
  addEventListener('popstate', () => (window.onBack?.(), show()));
  window.at = () => $('main')?.scrollTop ?? scrollY;
  window.read = (top) => jump(top, $('main') ?? undefined);
}

useFixture();
beforeEach(() => page.run(() => sessionStorage.clear()).then(() => page.run(defineSite)));

/** Reads on to 2200, leaves, has the content above grow by 300 px, and comes back. */
async function leaveAndReturn() {
  await page.run(() => show());
  await page.atRest(() => read(2200));
  await page.atRest(() => go('/other'));
  const start = await page.atRest(() => at());
  await page.run(() => ((options.above += 300), history.back(), until(() => !$('other'))));
  return [start, await page.atRest(() => at())];
}

async function reload() {
  await page.atRest(() => void after(0, () => location.reload()));
  while (await page.run(() => !window.React || !!window.options).catch(() => true));
  await page.run(defineSite);
}

test('in a shell, with no panes, a new page starts at its top and Back returns', async () => {
  await page.run(() => void (window.Layout = Shell));
  expect(await leaveAndReturn()).toEqual([0, near(2500)]);
});

test('a link to the top ends the wait for rows that are late after Back', async () => {
  await page.run(() => ((window.Layout = Shell), show()));
  await page.atRest(() => read(2200));
  await page.atRest(() => go('/other'));
  await page.run(() => {
    window.Rows = Article;
    window.Article = () => <ScrollLink id="up" to="top" history="none" children="Top" />;
    history.back();
    return until(() => $('up')).then(() => frames(2));
  });
  await page.run(() => ($('up').click(), (window.Article = Rows), show()));
  expect(await page.atRest(() => at())).toBe(0);
});

test('so too where the shell’s pane is a ScrollArea with an id', async () => {
  await page.run(() => {
    window.Layout = (props) => <ScrollArea id="main" style={{ height: '100vh' }} {...props} />;
  });
  expect(await leaveAndReturn()).toEqual([0, near(2500)]);
});

test('a list in a short page is not taken for the page', async () => {
  await page.run(() => {
    window.Layout = (props) => (
      <div id="main" style={{ height: 200, overflow: 'auto' }} {...props} />
    );
  });
  expect((await leaveAndReturn())[0]).toBe(2200);
});

test('a form with fields named id, children and contains is restored', async () => {
  await page.run(() => {
    window.Article = () => [
      <Gap key="above" h={options.above} />,
      <form key="form" id="order">
        {['id', 'children', 'contains'].map((name) => (
          <input key={name} type="hidden" name={name} />
        ))}
        <Gap h={4000} />
      </form>,
    ];
  });
  expect(await leaveAndReturn()).toEqual([0, near(2500)]);
});

test('a link opens an AutoScrollContainer that is one of the panes where a page load does', async () => {
  await page.run(() => {
    options.panes = '.form';
    window.Other = () => (
      <AutoScrollContainer id="form" className="form" style={{ height: 400 }}>
        <Gap id="first" h={2000} />
      </AutoScrollContainer>
    );
    render(<Other />);
  });
  const loaded = await page.atRest(() => $('form').scrollTop);
  await page.run(() => show());
  await page.atRest(() => go('/other'));
  expect([loaded > 0, await page.atRest(() => $('form').scrollTop)]).toEqual([true, loaded]);
});

test('in StrictMode, a reload returns to what was being read', async () => {
  await page.run(() => show());
  await page.atRest(() => read(2200));
  await reload();
  await page.run(() => {
    options.above += 300;
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    // As an app's first render: its passive effects, and StrictMode's second mount, come a task later.
    root.render(<React.StrictMode>{site()}</React.StrictMode>);
    return until(() => $('s1'));
  });
  expect(await page.atRest(() => at())).toEqual(near(2500));
});

if (engine !== 'webkit') {
  test('in a private window of Safari 26, where the Navigation API hears nothing', async () => {
    await page.run(() => {
      const { key, url } = navigation.currentEntry;
      window.navigation = Object.assign(new EventTarget(), {
        currentEntry: { key, url, getState() {} },
        updateCurrentEntry() {},
      });
    });
    expect(await leaveAndReturn()).toEqual([0, near(2500)]);
  });

  test('in Safari 26, where replaceState after Back gives the entry a new key', async () => {
    await page.run(() => {
      const { get } = Object.getOwnPropertyDescriptor(NavigationHistoryEntry.prototype, 'key');
      const renamed = new Map();
      Object.defineProperty(NavigationHistoryEntry.prototype, 'key', {
        get() {
          return get.call(this) + (renamed.get(get.call(this)) ?? '');
        },
      });
      window.onBack = () => {
        renamed.set(get.call(navigation.currentEntry), Math.random());
        history.replaceState({ router: 1 }, '');
      };
    });
    expect(await leaveAndReturn()).toEqual([0, near(2500)]);
    // A later visit to the same pathname must not stand in for this one.
    await page.run(() => void (window.home = location.pathname));
    await page.atRest(() => go('/other'));
    await page.atRest(() => go(home));
    await page.atRest(() => read(700));
    await page.atRest(() => go('/other'));
    await page.atRest(() => (history.go(-3), until(() => !$('other'))));
    expect(await page.atRest(() => at())).toEqual(near(2500));
  });
}

describe('a widget with a memory router', () => {
  beforeEach(() =>
    page.run(() => {
      // What useReactRouter gives under MemoryRouter.
      const wired = (href) => ({
        route: href,
        key: href,
        href,
        scrolling: () => 'reset',
        navigate() {},
      });
      window.showWidget = (href, title) =>
        render(
          <>
            <ScrollProvider>
              <RestoreScroll />
              <Gap h={5000} title={title} />
            </ScrollProvider>
            <ScrollProvider router={wired(href)}>
              <aside style={{ position: 'fixed', top: 0 }}>{href}</aside>
            </ScrollProvider>
          </>,
        );
      showWidget('/step1');
    }),
  );
  test('its own steps do not move the host page', async () => {
    await page.atRest(() => jump(2000));
    await page.atRest(() => showWidget('/step2'));
    expect(await page.atRest(() => scrollY)).toEqual(near(2000));
  });
  test("the host's new page still starts at its top", async () => {
    await page.atRest(() => jump(2000));
    await page.atRest(() => (history.pushState(null, '', '/other'), showWidget('/step1', 'other')));
    expect(await page.atRest(() => scrollY)).toEqual(0);
  });
});
