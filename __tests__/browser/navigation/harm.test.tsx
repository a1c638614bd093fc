import { DRIVERS, near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css('nav { position: fixed; top: 100px; right: 40px } nav a { padding: 8px }');
    window.Site = ({ children, link, ...props }) => (
      <ScrollProvider onEnd={onEnd} {...props}>
        {children}
        <nav>
          <ScrollLink id="link" to="t" {...link}>
            One
          </ScrollLink>
          <ScrollLink id="other" to="u">
            Two
          </ScrollLink>
          <input id="field" />
          <button id="button">Button</button>
        </nav>
      </ScrollProvider>
    );
    window.sections = (
      <>
        <Gap h={4000} />
        <Gap id="t" h={2000} />
        <Gap id="u" h={2000} />
      </>
    );
  }),
);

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

test('a link to another page that never comes gives up, and says so', async () => {
  await page.run(() =>
    render(<Site router={{ route: '/', navigate() {} }} link={{ to: undefined, href: '/b#t' }} />),
  );
  await page.click('link');
  expect(await page.atRest(() => [results, complaints.splice(0)])).toEqual([
    ['cancelled'],
    [expect.stringContaining('/b did not come')],
  ]);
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

test('a router href of // does not unmount the app', async () => {
  const outcome = await page.run(() => {
    history.replaceState(null, '', `${location.origin}//`);
    const router = { route: '//', key: 1, href: '//', navigate() {} };
    render(<ScrollProvider router={router} children={<p id="app" />} />);
    return !!$('app');
  });
  expect(outcome).toBe(true);
});
