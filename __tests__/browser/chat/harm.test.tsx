import { near, page, useFixture } from '../harness/page.js';
import { defineChat } from './chat.js';

useFixture();
beforeEach(() => page.run(defineChat));

const RESET = '* { transition-duration: .01ms !important }';

test.each([
  ['the reset for reduced motion', RESET],
  ['a transition of its content', '#chat > div { transition: all 300ms }'],
])('a turn goes to the top under %s', async (_, rules) => {
  await page.run((rules) => (css(rules), show()), rules);
  await page.atRest(() => show({ last: 51 }, { turn: 'row50' }));
  await page.atRest(() => grow(100));
  expect(await page.atRest(() => [topOf('row50'), behind()])).toEqual([near(0), near(0)]);
});

describe.each([
  ['height: 100% of nothing', '', { height: '100%' }],
  [
    'flex: 1 in a min-height column',
    '#root { display: flex; flex-direction: column; min-height: 100vh }',
    { flex: 1 },
  ],
])('in a box with %s', (_, rules, style) => {
  test('a turn leaves the page its own size, and a warning names the cure', async () => {
    await page.run((rules, style) => (css(rules), show({}, { style })), rules, style);
    await page.atRest(() => show({ last: 51 }, { turn: 'row50' }));
    await page.atRest(() => grow(100));
    expect(await page.atRest(() => [rect('chat').height, complaints.splice(0)])).toEqual([
      51 * 40 + 100,
      [expect.stringMatching(/div#chat cannot scroll.*min-height: 0/)],
    ]);
  });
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

test('loadOlder that adds nothing to a placeholder with a clock is called twice at most', async () => {
  await page.run(async () => {
    window.calls = 0;
    const loadOlder = () => (calls++, frames(3));
    for (let tick = 0; tick < 30; tick++) {
      render(
        <StickToBottom loadOlder={loadOlder} style={{ height: 400 }}>
          Nothing yet, as of {tick}
        </StickToBottom>,
      );
      await frames(2);
    }
  });
  expect(await page.atRest(() => calls)).toEqual(near(1.5, 0.5));
});

describe('with page, in a shell', () => {
  beforeEach(() =>
    page.run(() => {
      css(
        'body { height: 100vh; display: flex; flex-direction: column } #root { flex: 1; overflow: auto }',
      );
      document.body.insertAdjacentHTML('afterbegin', gap(60));
    }),
  );

  test('it follows in the pane', async () => {
    await page.run(() => (show({}, { page: true }), grow(200)));
    expect(await page.atRest(() => [rect('reply').bottom, scrollY])).toEqual([
      near(await page.run(() => rect('root').bottom)),
      0,
    ]);
  });

  test.each([50, 2])('a turn after %d rows goes to the top of the pane', async (last) => {
    await page.run((last) => show({ last }, { page: true }), last);
    await page.atRest((last) => show({ last: last + 1 }, { turn: `row${last}` }), last);
    await page.atRest(() => grow(100));
    expect(await page.atRest((last) => [topOf(`row${last}`), scrollY], last)).toEqual([
      near(60),
      0,
    ]);
  });
});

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

test('clearing initial while the times tick leaves the reader in place', async () => {
  await page.run(() => {
    window.show = (initial, age) =>
      render(
        <StickToBottom id="pane" style={{ height: 400 }} initial={initial}>
          {Array.from({ length: 80 }, (_, i) => (
            <div key={i} id={`m${i}`} style={{ height: 50 }}>
              Message <time>{`${age + 80 - i} min ago`}</time>
            </div>
          ))}
        </StickToBottom>,
      );
    show('m20', 0);
  });
  const at = await page.atRest(() => $('pane').scrollTop);
  await page.run(() => show(null, 1));
  expect(await page.atRest(() => $('pane').scrollTop)).toEqual(near(at));
});

test('a page chat in an overflow-x wrapper that overflows by a little follows', async () => {
  await page.run(() => {
    css('html { scrollbar-width: none } #wrap { overflow-x: hidden; scrollbar-width: none }');
    window.show = (h) =>
      render(
        <div id="wrap">
          <StickToBottom page>
            <Gap h={h} />
          </StickToBottom>
          <div style={{ height: 20, position: 'relative', top: 4 }} />
        </div>,
      );
    show(100);
  });
  await page.atRest(() => show(3000));
  expect(await page.atRest(() => scrollY)).toBeGreaterThan(2000);
});

test('RestoreScroll leaves a chat that is being read, when its thread gets an address', async () => {
  await page.run(() => {
    css('body { margin: 0 }');
    window.show = (title) =>
      render(
        <>
          <RestoreScroll />
          <StickToBottom id="pane" title={title} style={{ height: '100vh' }}>
            {Array.from({ length: 80 }, (_, i) => (
              <Gap key={i} h={50} />
            ))}
          </StickToBottom>
        </>,
      );
    show('new');
  });
  await page.run(() => rest());
  await page.wheel(200, 200, -500);
  const at = await page.atRest(() => $('pane').scrollTop);
  await page.run(() => (history.replaceState(null, '', '/chat/123'), show('123')));
  expect(await page.atRest(() => $('pane').scrollTop)).toEqual(near(at));
});
