import { near, page, useCalmPage, useFixture, phone, VIEW } from '../harness/page.js';
import { defineChat } from './chat.js';

const calmPage = useCalmPage();
useFixture();
beforeEach(() => page.run(defineChat));

describe.each([
  ['a pane', {}, 400],
  ['the page', { page: true }, VIEW],
])('in %s', (_, props, view) => {
  const ask = async (from = 50) => {
    await page.run((props, last) => show({ last }, props), props, from);
    await page.atRest((last) => show({ last: last + 1 }, { turn: `row${last}` }), from);
    return page.atRest((last) => topOf(`row${last}`), from);
  };

  test('a turn goes to the top, and stays there in every frame while the reply outgrows the view', async () => {
    expect(await ask()).toEqual(near(0));
    await page.run(() => ((window.tops = record(() => topOf('row50'))), grow(200)));
    expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([near(0), true]);
    await page.run(() => grow(800));
    const seen = await page.atRest(() => [[...new Set(tops)], behind(), state.isAtBottom]);
    expect(seen).toEqual([[near(0)], near(840 - view), false]);

    await page.run(() => (state.scrollToBottom(), grow(1000)));
    expect(await page.atRest(() => [behind(), rect('reply').bottom, state.isAtBottom])).toEqual([
      0,
      near(view),
      true,
    ]);
  });

  test('a turn reaches the top of a list that is shorter than its view', async () => {
    expect(await ask(2)).toEqual(near(0));
  });

  test('it stays through a reply that shrinks, and older rows loaded above', async () => {
    await ask();
    await page.run(() => grow(800, 200));
    await page.atRest(
      () => (
        (window.tops = record(() => topOf('row50'))),
        frames(1).then(() => show({ reply: 40 }))
      ),
    );
    await page.atRest(() => frames(1).then(() => show({ first: -20 })));
    expect(await page.atRest(() => [[...new Set(tops)], behind()])).toEqual([[near(0)], near(0)]);
  });

  test('a reader who scrolls up during the reply is left there, until the next turn', async () => {
    await ask();
    await page.wheel(200, 200, -200);
    await page.run(() => until(() => topOf('row50') > 20));
    const top = await page.atRest(() => topOf('row50'));
    await page.run(() => grow(800, 100));
    expect(await page.atRest(() => topOf('row50'))).toEqual(near(top));
    await page.run(() => show({ last: 53, reply: 0 }, { turn: 'row52' }));
    expect(await page.atRest(() => [topOf('row52'), behind()])).toEqual([near(0), near(0)]);
  });

  test.each([
    ['row20', 800],
    ['top', 0],
  ])(
    'initial %s is there in the first frame, and it follows only from the end',
    async (initial, top) => {
      await page.run(
        (props, initial) => {
          show({}, { ...props, initial });
          window.tops = record(() => scroller().scrollTop);
          return grow(100);
        },
        props,
        initial,
      );
      expect(await page.atRest(() => [[...new Set(tops)], state.isAtBottom])).toEqual([
        [top],
        false,
      ]);
      await page.run(
        () => (scroller().scrollTo(0, 9999), until(() => state.isAtBottom).then(() => grow(300))),
      );
      expect(await page.atRest(() => behind())).toBe(0);
    },
  );

  test('follow="smooth" glides to the end without going back, and lets go of a reader', async () => {
    await page.run((props) => show({}, { ...props, follow: 'smooth' }), props);
    expect(await page.run(() => behind())).toBe(0);
    await page.atRest(() => {
      window.tops = record(() => scroller().scrollTop);
      return grow(1200, 400);
    });
    const [seen, end] = await page.atRest(() => [tops, behind()]);
    expect([seen, end]).toEqual([[...seen].sort((a, b) => a - b), 0]);
    expect(seen.some((top) => top % 200)).toBe(true);

    await page.run(() => void (window.growing = grow(4000)));
    await page.wheel(200, 200, -200);
    await page.run(() => growing);
    expect(await page.atRest(() => [behind() > 200, state.isAtBottom])).toEqual([true, false]);
  });
});

test('a turn stays at the top as a composer takes room and gives it back', async () => {
  await page.run(() => show());
  await page.atRest(() => show({ last: 51, reply: 100 }, { turn: 'row50' }));
  for (const height of [250, 500]) {
    await page.atRest((height) => show({ height }), height);
    expect(await page.atRest(() => [topOf('row50'), behind()])).toEqual([near(0), near(0)]);
  }
});

// A phone's scrollbar cannot be dragged.
if (!phone)
  test('a drag of the scrollbar takes over from a turn', async () => {
    await page.run(() => show());
    await page.atRest(() => show({ last: 51 }, { turn: 'row50' }));
    await page.atRest(() => {});
    await page.moveMouse(394, 350);
    await page.mouseDown();
    for (const y of [300, 200]) await page.moveMouse(394, y);
    await page.run(() => until(() => topOf('row50') > 100));
    await page.mouseUp();
    const top = await page.atRest(() => topOf('row50'));
    await page.run(() => grow(600, 100));
    expect(await page.atRest(() => topOf('row50'))).toEqual(near(top));
  });

test('another thread opens at its own initial row, and a new initial alone moves nothing', async () => {
  await page.run(() => show({}, { initial: 'row20' }));
  await page.atRest(() => show({}, { initial: 'row30' }));
  expect(await page.atRest(() => topOf('row20'))).toEqual(near(0));
  await page.run(() => show({ thread: 'other' }, { initial: 'other5' }));
  expect(await page.atRest(() => topOf('other5'))).toEqual(near(0));
});

test('the room goes with the turn', async () => {
  await page.run(() => show({ last: 51 }, { turn: 'row50' }));
  expect(await page.atRest(() => topOf('row50'))).toEqual(near(0));
  await page.run(() => show({}, { turn: undefined }));
  expect(await page.atRest(() => [rect('row50').bottom, state.isAtBottom])).toEqual([
    near(400),
    true,
  ]);
});

test.each(['turn', 'initial'])(
  'an unknown %s warns, and the list goes to its end',
  async (name) => {
    await page.run((name) => show({}, { [name]: 'nowhere' }), name);
    expect(await page.atRest(() => [behind(), complaints.splice(0)])).toEqual([
      0,
      [expect.stringContaining(`${name} is "nowhere"`)],
    ]);
  },
);

test('follow="smooth" jumps under reduced motion', async () => {
  await calmPage().open();
  await calmPage().run(defineChat);
  await calmPage().run(() => show({}, { follow: 'smooth' }));
  await calmPage().atRest(
    () => ((window.tops = record(() => $('chat').scrollTop)), grow(800, 400)),
  );
  expect(await calmPage().atRest(() => [tops.filter((top) => top % 400), behind()])).toEqual([
    [],
    0,
  ]);
});

test.each([
  ['the reset for reduced motion', '* { transition-duration: .01ms !important }'],
  ['a transition of its content', '#chat > div { transition: all 300ms }'],
])('a turn goes to the top under %s', async (_, rules) => {
  await page.run((rules) => (css(rules), show()), rules);
  await page.atRest(() => show({ last: 51 }, { turn: 'row50' }));
  await page.atRest(() => grow(100));
  expect(await page.atRest(() => [topOf('row50'), behind()])).toEqual([near(0), near(0)]);
});

test('a hidden initial row leaves it at its end, until the row shows', async () => {
  await page.run(
    () => (
      css('.shut #row20 { display: none }'),
      show({}, { initial: 'row20', className: 'shut' })
    ),
  );
  expect(await page.run(() => frames(5).then(behind))).toBe(0);
  await page.run(() => show({}, { className: '' }));
  expect(await page.atRest(() => topOf('row20'))).toEqual(near(0));
});

test.each([
  ['height: 100% of nothing', '', { height: '100%' }],
  ['a box that crops it', '#root { height: 400px; overflow: hidden }', {}],
])(
  'loadOlder, with %s, is called twice at most, and a warning says why',
  async (_, rules, style) => {
    await page.run(
      (rules, style) => {
        css(rules);
        window.calls = 0;
        const loadOlder = async () => calls++ < 20 && show({ first: chat.first - 20 });
        show({}, { style, loadOlder });
      },
      rules,
      style,
    );
    expect(await page.atRest(() => [calls <= 2, complaints.splice(0)])).toEqual([
      true,
      [expect.stringMatching(/div#chat cannot scroll/)],
    ]);
  },
);

test("the app's own margin, written while there is room, stands", async () => {
  await page.run(() => {
    window.show = (turn, marginBottom, h) =>
      render(
        <StickToBottom
          id="pane"
          style={{ height: 400 }}
          turn={turn}
          smooth={false}
          contentProps={{ id: 'list', style: { marginBottom } }}
        >
          <Gap h={1000} />
          <Gap id="q" h={40} />
          <Gap h={h} />
        </StickToBottom>,
      );
    show('q', 10, 20);
  });
  await page.atRest(() => show('q', 80, 60));
  await page.atRest(() => show('q', 80, 900));
  expect(await page.atRest(() => $('list').style.marginBottom)).toBe('80px');
});

test('the end of a first reply leaves its reader in place', async () => {
  await page.run(() => {
    window.show = (turn, lines) =>
      render(
        <StickToBottom id="pane" style={{ height: 400 }} turn={turn}>
          <p id="q">Question</p>
          <p style={{ whiteSpace: 'pre' }}>{'line\n'.repeat(lines)}</p>
        </StickToBottom>,
      );
    show('q', 1);
  });
  await page.atRest(() => show('q', 200));
  await page.run(() => rest());
  await page.wheel(200, 200, 500);
  const at = await page.atRest(() => $('pane').scrollTop);
  await page.run(() => show(null, 201));
  expect(await page.atRest(() => $('pane').scrollTop)).toEqual(near(at));
});
