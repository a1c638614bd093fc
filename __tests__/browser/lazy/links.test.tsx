import { engine, near, page } from '../harness/page.js';
import {
  arrive,
  breakDown,
  network,
  open as openBlank,
  testRetry,
  useLateCode,
} from './lateCode.js';

useLateCode();

async function open(hash) {
  await openBlank(hash);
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
      network.send();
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
    await page.run(() => render(<Site />));
    if (fate === 'fails') await breakDown();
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
  await page.run(prepare);
  const path = await page.run(() => (render(<Site />), location.pathname));
  if (_.includes('fails')) await breakDown();
  await page.click('link');
  expect(await landed()).toEqual([near(0), ['arrived']]);
  expect(await page.run(() => location.pathname + location.hash)).toBe(`${path}#t`);
});

describe.each(['link', 'button'])('when the chunk comes after the %s has jumped', (id) => {
  beforeEach(async () => {
    await open();
    await page.run(() => {
      css(
        'html { scroll-behavior: smooth } #t { height: 400px !important; margin-bottom: 1600px } #root { display: flow-root }',
      );
      render(<Site />);
    });
    await page.click(id);
    await page.run(() => until(() => results.length));
    expect(await page.run(() => topOf('t'))).toEqual(near(0));
  });

  test('it lands with its offset, and the app hears no more of it', async () => {
    const entries = await page.run(() => history.length);
    await arrive();
    expect(await landed()).toEqual([near(60), ['arrived']]);
    expect(await page.run(() => history.length)).toBe(entries);
  });

  test.each([
    ['has clicked', () => page.click('t'), 0],
    ['has been reading for a while', () => page.run(() => rest()), 0],
    ['has been taken on by a script', () => page.run(() => jump(500)), 1500],
  ])('a reader who %s is left alone', async (_, act, top) => {
    await act();
    await arrive();
    expect(await landed()).toEqual([near(top), ['arrived']]);
  });
});

test('a button fetches none of the links’ code', async () => {
  await open();
  await page.run(() => render(<Lazy.ScrollIntoView selector="#t">Go</Lazy.ScrollIntoView>));
  await arrive();
  expect(network.asked).toEqual(['button']);
});

test('a disabled button does not jump', async () => {
  await open();
  await page.run(() => (render(<Site />), $('button').setAttribute('aria-disabled', 'true')));
  await page.click('button');
  await arrive();
  expect(await page.run(() => [scrollY, results])).toEqual([0, []]);
});

testRetry('a click tries a chunk again that has failed, and lands by it', async () => {
  await open();
  await page.run(() => render(<Site />));
  await breakDown();
  network.send();
  await page.click('link');
  await page.run(() => until(() => topOf('t') === 60));
  expect(await landed()).toEqual([near(60), ['arrived']]);
});

test('of two kept clicks the later lands, and the wheel calls one off', async () => {
  await open();
  await page.run(() => (waitForever(), render(<Site />)));
  await page.click('link');
  await page.click('link');
  await page.wheel(300, 300, 100);
  await page.run(() => until(() => results.length > 1));
  await page.click('button');
  network.send();
  await page.run(() => until(() => results.length > 2));
  expect(await landed()).toEqual([near(60), ['superseded', 'interrupted', 'arrived']]);
});

test.each([
  ['an idle moment', () => page.run(() => idle.forEach((call) => call()))],
  ['a hover', () => page.pointAt('link')],
  ['the focus', () => page.run(() => $('button').focus())],
  ['a scroll', () => page.run(() => jump(50))],
])('the chunk is fetched at %s, and not before', async (_, act) => {
  await page.moveMouse(10, 300);
  await open();
  await page.run(() => {
    window.requestIdleCallback = (call) => ((window.idle = [...(window.idle ?? []), call]), 0);
    window.cancelIdleCallback = () => {};
    render(<Site />);
  });
  network.send();
  expect(await page.atRest(() => fetches.begun)).toBe(0);
  await act();
  await arrive();
  expect(network.asked.sort()).toEqual(['button', 'navigation']);
});

test('a page opened at a hash lands when the chunk comes', async () => {
  await open('#t');
  await page.run(
    () => ((window.requestIdleCallback = window.cancelIdleCallback = () => 0), render(<Site />)),
  );
  network.send();
  expect(await landed()).toEqual([near(60), ['arrived']]);
});

test('but not if the reader has scrolled meanwhile', async () => {
  await open('#t');
  await page.run(() => (render(<Site />), jump(2100)));
  await page.wheel(300, 300, 100);
  await page.run(() => until(() => scrollY > 2100));
  network.send();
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
  'a kept click goes through the router of a %s provider, though the wheel turns',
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
    await page.wheel(300, 300, 100);
    await page.run(() => until(() => scrollY > 0).then(rest));
    network.send();
    await landed();
    expect(await page.run(() => [topOf('u'), results])).toEqual([near(60), ['arrived']]);
  },
);
