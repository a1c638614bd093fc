import { near, page, useFixture } from '../harness/page.js';
import { defineChat } from './chat.js';

useFixture();
beforeEach(() => page.run(defineChat));

test.each([true, false])(
  'a turn that only gets the server’s id moves nothing (rendered anew: %s)',
  async (isKeyed) => {
    const tops = await page.run(async (isKeyed) => {
      const ask = (id) =>
        show(
          {
            extra: [
              <Gap key={isKeyed ? id : 'q'} id={id} h={40}>
                Why?
              </Gap>,
              <Gap key="a" h={2000} />,
            ],
          },
          { turn: id },
        );
      show();
      await rest();
      ask('optimistic');
      await rest();
      jump($('chat').scrollTop + 500, 'chat');
      await rest();
      ask('saved');
      await rest();
      return topOf('saved');
    }, isKeyed);
    expect(tops).toEqual(near(-500));
  },
);

test('after a question that is taller than the view, the reply starts in view', async () => {
  const top = await page.run(async () => {
    show();
    await rest();
    const ask = (reply) =>
      show(
        { extra: [<Gap key="q" id="q" h={800} />, <Gap key="a" id="a" h={reply} />] },
        { turn: 'q' },
      );
    for (const reply of [0, 100, 900]) await (ask(reply), rest());
    return topOf('a');
  });
  expect(top).toEqual(near(200));
});

test('initial names a row that comes after a spinner', async () => {
  await page.run(() => {
    show({ last: 0, extra: <p key="spinner">Loading</p> }, { initial: 'row20' });
    after(600, () => show({ last: 50, extra: null }));
    return until(() => $('row20'));
  });
  expect(await page.atRest(() => topOf('row20'))).toEqual(near(0));
});

test('a column-reverse scroller lets go and follows again as any other', async () => {
  const seen = await page.run(async () => {
    show({}, { style: { height: 400, display: 'flex', flexDirection: 'column-reverse' } });
    await rest();
    jump(-500, 'chat');
    await rest();
    const before = topOf('row30');
    await grow(100).then(rest);
    const away = [topOf('row30') - before, state.isAtBottom];
    jump(0, 'chat');
    await rest();
    await grow(300).then(rest);
    return [away, rect('reply').bottom, state.isAtBottom];
  });
  expect(seen).toEqual([[near(0), false], near(400), true]);
});

test('contentProps reach the element that holds the rows, and a class may lay it out', async () => {
  const seen = await page.run(async () => {
    css('.rows { display: flex; flex-direction: column; gap: 10px }');
    show({}, { contentProps: { className: 'rows', role: 'log', style: { padding: 5 } } });
    await rest();
    return [$('row0').parentElement.role, topOf('row1') - topOf('row0'), behind()];
  });
  expect(seen).toEqual(['log', 50, near(0)]);
});

test('a button that is positioned over the chat reads the context, and stays put', async () => {
  await page.run(async () => {
    function Latest() {
      const { isAtBottom, scrollToBottom } = useStickToBottomContext();
      const style = { position: 'absolute', bottom: 16, left: '50%', height: 24 };
      return (
        !isAtBottom && (
          <button id="latest" style={style} onClick={scrollToBottom}>
            Latest
          </button>
        )
      );
    }
    render(
      <div style={{ position: 'relative', height: 400 }}>
        <StickToBottom id="chat" style={{ height: '100%' }}>
          <Gap h={3000} />
          <Latest />
        </StickToBottom>
      </div>,
    );
    await rest();
    jump(700, 'chat');
  });
  expect(await page.atRest(() => rect('latest').bottom)).toEqual(near(384));
  await page.click('latest');
  expect(await page.atRest(() => [behind(), !$('latest')])).toEqual([near(0), true]);
});

test('it follows on when its view grows and a row arrives in the same frame', async () => {
  const left = await page.run(async () => {
    show();
    await rest();
    show({ height: 500 });
    behind();
    show({ last: 55 });
    await rest();
    return behind();
  });
  expect(left).toEqual(near(0));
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
