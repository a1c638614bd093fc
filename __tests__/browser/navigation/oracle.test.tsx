// Each page is played with plain anchors and no provider, which is the oracle, and then with the kit.
import { engine, near, page } from '../harness/page.js';

function defineSite(kind, options) {
  css('nav { position: fixed; top: 0; right: 40px; z-index: 2 } nav a { padding: 8px }');
  // Under a router, the kit sets `:target` only for a page whose styles use it.
  css(':target { color: red }');
  window.changes = [];
  const short = (href) => href.slice(href.indexOf(location.pathname) + location.pathname.length);
  addEventListener('hashchange', ({ oldURL, newURL }) =>
    changes.push([short(oldURL), short(newURL), document.querySelector(':target')?.localName]),
  );
  const Provider = kind === 'plain' ? React.Fragment : ScrollProvider;
  window.A = kind === 'ScrollLink' ? ScrollLink : 'a';
  window.show = (links, body) =>
    render(
      <Provider {...(kind === 'plain' ? {} : { anchors: kind === 'anchors', ...options })}>
        <nav>
          {Object.entries(links).map(([id, href]) => (
            <A key={id} id={id} href={href}>
              {id}
            </A>
          ))}
        </nav>
        <Gap h={2000} />
        {body}
        <Gap h={2000} />
      </Provider>,
    );
  const first = window.navigation?.currentEntry;
  window.look = () => ({
    address: short(location.href),
    entries: window.navigation?.currentEntry.index - first?.index,
    changes,
    target: document.querySelector(':target')?.outerHTML.replace(/ (tabindex|style)="[^"]*"/g, ''),
    y: Math.round(scrollY),
    shown: [...document.querySelectorAll('.shy')].map((each) => each.offsetHeight > 0),
    ticked: $('box')?.checked,
    opened: $('more')?.open,
  });
}

const click = (id) => () => page.click(id);
const back = () => page.run(() => new Promise((done) => (onpopstate = done) && history.back()));
const tab = async () => {
  await page.press('Tab');
  return page.run(() => document.activeElement.id);
};

/** Name: the page, then its steps. What is seen after each step is compared. */
const PAGES = {
  'two sections, one of them twice, and Back': [
    () => show({ one: '#t', two: '#u' }, [<Gap key="t" id="t" h={900} />, <p key="u" id="u" />]),
    ...['one', 'one', 'two'].map(click),
    back,
  ],
  'tabs that CSS shows by :target': [
    () => {
      css('.shy:not(:target) { display: none }');
      const panel = (id) => <Gap key={id} id={id} h={300} className="shy" />;
      show({ one: '#t', two: '#u' }, ['t', 'u'].map(panel));
    },
    ...['one', 'two', 'one'].map(click),
  ],
  'a lightbox that CSS shows by :target, closed by a link to nothing': [
    () => {
      css('.shy { position: fixed; inset: 100px; display: none } .shy:target { display: block }');
      show({ open: '#t', close: '#_' }, <div id="t" className="shy" />);
      jump(700);
      // The kit warns of a link to nothing, which is meant here.
      console.warn = () => {};
    },
    ...['open', 'close', 'open'].map(click),
  ],
  'a link to # after one to a section': [
    () => show({ one: '#t', top: '#' }, <p id="t" />),
    ...['one', 'top'].map(click),
  ],
  'a link to an <a name>': [
    () => {
      show({ one: '#t', two: '#old' }, [
        <Gap key="t" id="t" h={900} />,
        <div key="a">
          <a name="old" style={{ display: 'block', height: 20 }} />
        </div>,
      ]);
    },
    ...['one', 'two'].map(click),
  ],
  'a link to # from far down, twice, and Back': [
    () => (show({ top: '#' }), jump(2500)),
    ...['top', 'top'].map(click),
    back,
  ],
  'an id with a percent sign and an umlaut': [
    () => show({ one: '#50%-günstiger' }, <Gap id="50%-günstiger" h={50} />),
    click('one'),
  ],
  'a click in the text of the landed main, then Tab': [
    () =>
      show(
        { one: '#t' },
        <main id="t">
          <button id="first">First</button>
          <Gap h={200} />
          <p>
            <span id="text">Some text</span>
          </p>
          <button id="second">Second</button>
        </main>,
      ),
    click('one'),
    click('text'),
    tab,
  ],
  'Tab after a landing': [
    () => show({ one: '#t', two: '#u' }, [<p key="t" id="t" />, <input key="i" id="next" />]),
    click('one'),
    tab,
  ],
};

const CONTROLS = {
  'a checkbox inside the link': [
    () =>
      show(
        {},
        <nav>
          <A href="#t">
            <input id="box" type="checkbox" />
            <label id="label" htmlFor="box">
              Done
            </label>
          </A>
        </nav>,
      ) ?? html(gap(900, 't')),
    ...['box', 'label', 'label'].map(click),
  ],
};

function comparable({ target, changes, ...rest }) {
  // Without the Navigation API the kit sets no `:target`, unless `anchors` finds it needed.
  if (engine === 'webkit') return { ...rest, changes: changes.map((each) => each.slice(0, 2)) };
  // Unlike the others, Firefox tells of no change between a bare `#` and none.
  const told = changes.filter(([from, to]) => engine !== 'firefox' || from + to !== '#');
  return { ...rest, target, changes: told };
}

async function play(kind, [define, ...steps], state) {
  await page.open();
  await page.run((state) => history.replaceState(state, ''), state);
  await page.run(defineSite, kind);
  await page.run(define);
  const seen = [];
  for (const step of steps) {
    const result = await step();
    seen.push({ ...(await page.atRest(() => look())), ...(step === tab && { focused: result }) });
  }
  return seen.map(comparable);
}

test.each(Object.entries({ ...PAGES, ...CONTROLS }))(
  'as with an anchor: %s',
  async (name, steps) => {
    const plain = (await play('plain', steps, null)).map((seen) => ({ ...seen, y: near(seen.y) }));
    expect(await play('anchors', steps, null)).toEqual(plain);
    if (engine === 'webkit' && name.includes('CSS shows')) return;
    // A router's state in the entry makes the link write it in another way.
    expect(await play('ScrollLink', steps, { key: 'a' })).toEqual(plain);
  },
);

test.each(['anchors', 'ScrollLink'])('href="?#t" drops the query (%s)', async (kind) => {
  await page.open('/?colour=red');
  await page.run(defineSite, kind);
  await page.run(() => show({ one: '?#t' }, <p id="t" />));
  await page.click('one');
  while (await page.run(() => !window.React || !!location.search).catch(() => true));
  expect(await page.run(() => (sessionStorage.clear(), location.href))).toMatch(/\/\?#t$/);
});

test('a spy’s write, and a link with history="none", fire no hashchange', async () => {
  await page.open();
  await page.run(defineSite, 'ScrollLink');
  await page.run(() => {
    const Spy = () => useScrollSpy(['t'], { history: 'replace' });
    show({}, [
      <Spy key="spy" />,
      <Gap key="t" id="t" h={900} />,
      <ScrollLink key="link" id="link" to="t" history="none" />,
    ]);
  });
  await page.atRest(() => $('link').click());
  expect(await page.atRest(() => [location.hash, changes])).toEqual(['#t', []]);
});

test.each(['plain', 'anchors', 'ScrollLink'])(
  'Tab before a link has arrived goes on from its target: %s',
  async (kind) => {
    await page.open();
    await page.run(defineSite, kind, { duration: 5000 });
    await page.run(() => {
      show({ one: '#t', two: '#u' }, [<p key="t" id="t" />, <input key="i" id="next" />]);
      $('one').focus();
    });
    await page.press('Enter');
    expect(await tab()).toBe('next');
    const [top, focused] = await page.atRest(() => [topOf('next'), document.activeElement.id]);
    expect([top, focused]).toEqual([near(300, 300), 'next']);
  },
);
