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
