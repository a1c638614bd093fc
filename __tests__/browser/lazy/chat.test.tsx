import { near, page } from '../harness/page.js';
import { arrive, breakDown, network, open, useLateCode } from './lateCode.js';

useLateCode();
beforeEach(async () => {
  await open();
  await page.run(() => {
    css('.box { height: 400px; width: 400px }');
    function Latest() {
      window.state = Lazy.useStickToBottomContext();
      return null;
    }
    window.Chat = ({ Kit = Lazy, count = 30, first = 0, ...props }) => (
      <Kit.StickToBottom id="chat" className={props.page ? undefined : 'box'} {...props}>
        {Array.from({ length: count }, (_, index) => (
          <Gap key={first + index} id={`m${first + index}`} h={100} />
        ))}
        <Latest />
      </Kit.StickToBottom>
    );
    window.show = (props) => render(<Chat {...props} />);
    window.scroller = () => ($('chat').className ? $('chat') : document.documentElement);
    window.behind = () => scroller().scrollHeight - scroller().clientHeight - scroller().scrollTop;
  });
});

async function readUp() {
  await page.wheel(200, 200, -300);
  await page.run(() => until(() => behind() > 20));
  return page.atRest(() => topOf('m20'));
}

test.each([
  ['no props', {}],
  ['a turn that fits', { turn: 'm28' }],
  ['a turn that does not', { turn: 'm10' }],
  ['initial', { initial: 'm12' }],
  ['initial="top"', { initial: 'top' }],
  ['page', { page: true }],
])(
  'with %s it opens where the main entry’s does, and stays as the code comes',
  async (_, props) => {
    const place = () => [Math.round(topOf('m20')), state.isAtBottom];
    await page.run((props) => show({ ...props, Kit: window }), props);
    const main = await page.atRest(place);
    await page.run((props) => {
      render(null);
      show(props);
      window.node = $('m20');
      window.tops = record(() => topOf('m20'));
    }, props);
    expect(await page.atRest(place)).toEqual(main);
    await arrive();
    expect(await page.run(place)).toEqual(main);
    expect(await page.run(() => [new Set(tops).size, node === $('m20')])).toEqual([1, true]);
    expect(network.asked).toEqual(['chat']);
    const [lazy, eager] = await page.run(
      (props) => [<Chat {...props} />, <Chat Kit={window} {...props} />].map(renderToString),
      props,
    );
    expect(lazy).toBe(eager);
  },
);

describe.each([
  ['its own scroller', {}],
  ['the page', { page: true }],
])('in %s', (_, props) => {
  const grow = async (count) => {
    await page.run((props) => show(props), { ...props, count });
    await page.run(() => rest());
  };

  test('it follows rows that come before its code, and those after', async () => {
    await grow(0);
    await grow(30);
    await grow(33);
    expect(await page.run(() => behind())).toEqual(near(0));
    await arrive();
    await grow(36);
    expect(await page.run(() => behind())).toEqual(near(0));
  });

  test('a reader who has scrolled up stays on their line, before the code and after', async () => {
    await grow(30);
    const top = await readUp();
    await grow(33);
    expect(await page.run(() => [topOf('m20'), state.isAtBottom])).toEqual([near(top), false]);
    await arrive();
    await grow(36);
    expect(await page.run(() => [topOf('m20'), state.isAtBottom])).toEqual([near(top), false]);
  });

  test('if the code fails, Latest jumps and it follows again', async () => {
    await grow(30);
    await breakDown();
    await readUp();
    await page.run(() => state.scrollToBottom());
    await grow(33);
    expect(await page.run(() => [behind(), state.isAtBottom])).toEqual([near(0), true]);
  });
});

test('a server’s HTML that the reader has scrolled stays, as it hydrates and as the code comes', async () => {
  await page.run(() => {
    $('root').insertAdjacentHTML('afterend', `<div id="app">${renderToString(<Chat />)}</div>`);
    jump(700, 'chat');
    flushSync(() => hydrateRoot($('app'), <Chat />));
    return until(() => fetches.begun);
  });
  expect(await page.atRest(() => topOf('m7'))).toEqual(near(0));
  await arrive();
  expect(await page.run(() => topOf('m7'))).toEqual(near(0));
});

test('a log that drops its oldest rows goes on following', async () => {
  await page.run(() => show());
  for (const first of [1, 2, 3]) await page.atRest((first) => show({ first }), first);
  expect(await page.atRest(() => behind())).toEqual(near(0));
});

test('a reader keeps their line while its tab is hidden and shown', async () => {
  await page.run(() => show());
  const top = await readUp();
  for (const hidden of [true, false])
    await page.atRest((hidden) => void ($('root').hidden = hidden), hidden);
  expect(await page.atRest(() => topOf('m20'))).toEqual(near(top));
});

test('a new question goes to the top, and stays there under a long reply', async () => {
  await page.run(() => show({ turn: 'm28' }));
  await readUp();
  await page.run(() => show({ turn: 'm30', count: 31 }));
  expect(await page.atRest(() => topOf('m30'))).toEqual(near(0));
  await page.run(() => show({ turn: 'm30', count: 40 }));
  expect(await page.atRest(() => topOf('m30'))).toEqual(near(0));
  await arrive();
  expect(await page.run(() => topOf('m30'))).toEqual(near(0));
});

test('it opens at the row that the hash names', async () => {
  await page.run(() => (history.replaceState(null, '', '#m10'), show()));
  expect(await page.atRest(() => topOf('m10'))).toEqual(near(0));
  await arrive();
  expect(await page.run(() => topOf('m10'))).toEqual(near(0));
});

test('in a page that is sent to its top as it opens, it is at its end', async () => {
  await page.run(() => (show({ page: true }), jump(0)));
  expect(await page.atRest(() => behind())).toEqual(near(0));
});

test('in the pane of a shell, it finds that pane when its rows come', async () => {
  await page.run(
    () => (css('#root { height: 100vh; overflow: auto }'), show({ page: true, count: 0 })),
  );
  await page.atRest(() => show({ page: true }));
  expect(await page.atRest(() => rect('m29').bottom - innerHeight)).toEqual(near(0));
});
