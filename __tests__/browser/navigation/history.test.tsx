// What the app around the kit hears of a click. A plain anchor is the oracle.
import { DRIVERS, engine, near, page, useFixture } from '../harness/page.js';
import { defineSite } from './site.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css('nav { position: fixed; top: 0; right: 40px }');
    window.heard = [];
    window.loads = 0;
    window.navigation?.addEventListener('navigate', (event) =>
      heard.push([event.navigationType, event.hashChange]),
    );
    window.Site = ({ children, link, ...props }) => (
      <ScrollProvider onEnd={onEnd} {...props}>
        <nav>
          <ScrollLink id="link" to="t" {...link}>
            Kit
          </ScrollLink>{' '}
          <a id="plain" href="#u">
            Plain
          </a>
        </nav>
        {children ?? (
          <>
            <Gap h={3000} />
            <Gap id="t" h={1000} />
            <Gap id="u" h={1000} />
          </>
        )}
      </ScrollProvider>
    );
    /** A router in the form that MDN gives. */
    window.route = (show) =>
      navigation.addEventListener('navigate', (event) => {
        if (!event.canIntercept || event.hashChange || event.downloadRequest !== null) return;
        event.intercept({ handler: async () => (loads++, show?.()) });
      });
  }),
);

const arrived = () => page.run(() => until(() => results.length).then(rest));

// What 7035ba9 stored for a link with `offset={120}`. Only the address and the expiry are new.
test('a stored landing, as the first release wrote it, is honoured', async () => {
  await page.open('/#t');
  await page.run(() => {
    const stored = `["${location.href}",{"focus":true,"waitFor":5000,"offset":120},${Date.now() + 30_000}]`;
    sessionStorage.setItem('react-scroll-kit:landing', stored);
    render(
      <ScrollProvider>
        <Gap h={3000} />
        <Gap id="t" h={1000} />
      </ScrollProvider>,
    );
  });
  expect(await page.atRest(() => [topOf('t'), document.activeElement.id])).toEqual([
    near(120),
    't',
  ]);
});

if (engine !== 'webkit') {
  test.each(['', ':target { color: red }'])(
    'one click is one navigation, as for an anchor (styles: %j)',
    async (rules) => {
      await page.run((rules) => (css(rules), route(), render(<Site />)), rules);
      await page.click('link');
      await arrived();
      const seen = await page.run(() => [
        heard.splice(0),
        loads,
        topOf('t'),
        $('t').matches(':target'),
      ]);
      await page.click('plain');
      expect(seen).toEqual([await page.atRest(() => heard), 0, near(0), true]);
    },
  );

  test('through the router prop, a link to another page loads once', async () => {
    await page.run(() => {
      const navigate = (path, { replace }) =>
        navigation.navigate(path, { history: replace ? 'replace' : 'push' });
      const show = () =>
        render(
          <Site
            router={{ route: location.pathname, navigate }}
            link={{ to: undefined, href: '/b#t' }}
            offset={50}
          >
            {location.pathname === '/b' ? undefined : <p />}
          </Site>,
        );
      route(show);
      show();
    });
    await page.click('link');
    await arrived();
    expect(await page.run(() => [loads, topOf('t')])).toEqual([1, near(50)]);
  });

  test('a guard that lets a change of the hash through does not ask', async () => {
    await page.run(() => {
      navigation.addEventListener(
        'navigate',
        (event) => event.hashChange || (loads++, event.preventDefault()),
      );
      render(<Site />);
    });
    await page.click('link');
    await arrived();
    expect(await page.run(() => [loads, location.hash, topOf('t')])).toEqual([0, '#t', near(0)]);
  });

  test('a guard that refuses everything stops the link, as it does an anchor', async () => {
    await page.run(
      () => (
        navigation.addEventListener('navigate', (event) => event.preventDefault()),
        render(<Site />)
      ),
    );
    await page.click('link');
    expect(await page.atRest(() => [results, location.hash, scrollY])).toEqual([
      ['cancelled'],
      '',
      0,
    ]);
  });

  test.each([null, { key: 'a' }])(
    'a late target keeps the navigation state, and the classic state %j',
    async (state) => {
      await page.run((state) => {
        css(':target { color: red }');
        history.replaceState(state, '', '#t');
        navigation.updateCurrentEntry({ state: { draft: 1 } });
        render(
          <Site>
            <p />
          </Site>,
        );
        after(200, () => render(<Site />));
      }, state);
      await arrived();
      expect(
        await page.run(() => [
          navigation.currentEntry.getState(),
          history.state,
          $('t').matches(':target'),
        ]),
      ).toEqual([{ draft: 1 }, state, true]);
    },
  );

  // What df6dd08 stored when `t` was at 2000 px. Only the entry's key and pathname are new.
  test('positions as the second release stored them are honoured', async () => {
    await page.run(() => {
      const positions =
        '{"page":{"x":0,"y":2200,"id":"t","distance":-200},"area:side":{"x":0,"y":300}}';
      const entry = `["${navigation.currentEntry.key}",{"pathname":"${location.pathname}","positions":${positions}}]`;
      sessionStorage.setItem('react-scroll-kit:positions', `{"version":1,"entries":[${entry}]}`);
      after(0, () => location.reload());
    });
    while (await page.run(() => !window.React || !!window.Site).catch(() => true));
    await page.run(() => {
      render(
        <>
          <RestoreScroll waitFor={0} />
          <ScrollArea id="side" style={{ position: 'fixed', height: 200, width: 99 }}>
            <Gap h={900} />
          </ScrollArea>
          <Gap h={3000} />
          <Gap id="t" h={2000} />
        </>,
      );
    });
    expect(await page.atRest(() => [topOf('t'), $('side').scrollTop])).toEqual([near(-200), 300]);
  });
}

if (engine === 'chromium') {
  test('a page that is opened at quoted text stays on it', async () => {
    const script = await fetch(`${harness.origin}/fixture.js`).then((response) => response.text());
    const markup = `<!doctype html><div id="root"></div><p style="margin-top:1000px" id="t">Section</p>
      <p style="margin:3000px 0">needle</p><script src="/fixture.js"></script>`;
    const server = await harness.serve((path) => (path === '/fixture.js' ? script : markup));
    try {
      await page.goto(`${server.origin}/#t:~:text=needle`);
      await page.run(() => until(() => scrollY > 3000).then(rest));
      const quoted = await page.run(() => scrollY);
      await page.run(() => render(<ScrollProvider offset={50} />));
      expect(await page.atRest(() => scrollY)).toBe(quoted);
    } finally {
      await server.close();
    }
  });
}

describe('Back, and a reader who does not wait', () => {
  beforeEach(() => page.run(defineSite));

  test('a link that is waiting for its target lets go of a reader who types', async () => {
    await page.run(() => render(<Site children={<Gap h={1000} />} />));
    await page.click('link');
    await page.click('field');
    await page.press('a');
    await page.run(() => render(<Site children={sections} />));
    expect(await page.atRest(() => [scrollY, results, document.activeElement.id])).toEqual([
      0,
      ['interrupted'],
      'field',
    ]);
  });

  describe.each(DRIVERS)('with the %s driver', (_, driver) => {
    test.each(['auto', 'smooth'])(
      'Back while a link travels returns to where the reader was (scroll-behavior: %s)',
      async (behavior) => {
        await page.run(
          (driver, behavior) => {
            css(`html { scroll-behavior: ${behavior} }`);
            render(<Site {...driver} children={sections} />);
            jump(300);
          },
          driver,
          behavior,
        );
        await page.atRest(() => void until(() => scrollY > 600).then(() => history.back()));
        await page.click('link');
        await page.run(() => until(() => results.length && !location.hash));
        expect(await page.atRest(() => [scrollY, location.hash])).toEqual([near(300), '']);
      },
    );

    test('the focus stays where the app has put it on the way', async () => {
      await page.run((driver) => {
        render(<Site {...driver} children={sections} />);
        addEventListener('scroll', () => $('button').focus(), { once: true });
      }, driver);
      await page.click('link');
      await page.run(() => until(() => results.length));
      expect(await page.atRest(() => [topOf('t'), document.activeElement.id])).toEqual([
        near(0),
        'button',
      ]);
    });
  });

  test('with no RestoreScroll, Back over two links returns to the place that was left', async () => {
    await page.run(() =>
      render(
        <Site offset="auto">
          <header style={{ position: 'sticky', top: 0, height: 80 }} />
          {sections}
        </Site>,
      ),
    );
    await page.click('link');
    await page.atRest(() => until(() => results.length));
    await page.wheel(300, 300, 400);
    await page.run(() => until(() => topOf('t') < 0));
    const left = await page.atRest(() => topOf('t'));
    await page.click('other');
    await page.run(() => until(() => results.length > 1));
    await page.atRest(() => (history.back(), until(() => location.hash === '#t')));
    expect(await page.atRest(() => topOf('t'))).toEqual(near(left));
  });

  describe.each([
    ['an element', () => html('<nav id="navigation"></nav>')],
    ['a global', () => void (window.navigation = { items: [] })],
  ])('with no Navigation API, and %s of its name', (_, shadow) => {
    beforeEach(async () => {
      await page.run(() => void delete window.navigation);
      await page.run(shadow);
      await page.run(() =>
        render(
          <Site>
            <RestoreScroll waitFor={0} />
            <nav style={{ top: 200 }}>
              <a id="plain" href="#u">
                Plain
              </a>
            </nav>
            {sections}
          </Site>,
        ),
      );
    });

    test('a link lands, a plain anchor jumps, and Back returns', async () => {
      const seen = [];
      for (const [link, target] of [
        ['plain', 'u'],
        ['link', 't'],
        ['plain', 'u'],
      ]) {
        await page.atRest(() => jump(scrollY + 800));
        await page.atRest(() => {});
        await page.click(link);
        seen.push(await page.atRest((id) => topOf(id), target));
      }
      await page.run(() => (history.back(), until(() => location.hash === '#t')));
      seen.push(await page.atRest(() => topOf('t')));
      expect(seen).toEqual([near(0), near(0), near(0), near(-800)]);
    });
  });

  test('after a reload, the first provider lands the page that the app has gone on to', async () => {
    await page.run(() => void after(0, () => location.reload()));
    while (await page.run(() => !window.React || !!window.Site).catch(() => true));
    await page.run(() => {
      history.pushState(null, '', '/docs#t');
      render(
        <ScrollProvider offset={60}>
          <Gap h={3000} />
          <Gap id="t" h={1000} />
        </ScrollProvider>,
      );
    });
    expect(await page.atRest(() => topOf('t'))).toEqual(near(60));
  });
});

test("with no Navigation API, a scroll from the app's popstate handler arrives", async () => {
  await page.run(() => {
    window.navigation = undefined;
    addEventListener('popstate', () => scrollToTarget($('t'), { onEnd, duration: 200 }));
    history.scrollRestoration = 'manual';
    render(
      <ScrollProvider>
        <Gap h={3000} />
        <Gap id="t" h={2000} />
      </ScrollProvider>,
    );
  });
  await page.atRest(() => (history.pushState(null, '', '?tab=2'), history.back()));
  await page.run(() => until(() => results.length));
  await page.run(() => void (history.scrollRestoration = 'auto'));
  expect(await page.atRest(() => results)).toEqual(['arrived']);
});
