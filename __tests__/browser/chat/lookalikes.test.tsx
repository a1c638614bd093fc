// Things that look like another to a chat: an opening, a clamp, a link, a virtual list, a scroll.
import { near, page, useFixture } from '../harness/page.js';
import { defineChat } from './chat.js';

useFixture();
beforeEach(() => page.run(defineChat));
const following = () => page.atRest(() => [behind(), state.isAtBottom]);
const FOLLOWING = [near(0), true];

test('it follows a long message that is sent from a sticky composer', async () => {
  await page.run(() => {
    const send = () => show({ reply: 600 });
    show({
      extra: (
        <div key="c" style={{ position: 'sticky', bottom: 0, height: 40 }}>
          <button id="send" onClick={send}>
            Send
          </button>
        </div>
      ),
    });
    return rest();
  });
  await page.click('send');
  await page.run(() => grow(800));
  expect(await following()).toEqual(FOLLOWING);
});

test('it follows the answer that a quick-reply chip adds', async () => {
  await page.run(() => {
    show({
      extra: (
        <div key="c" style={{ height: 150 }}>
          <button id="chip" onClick={() => show({ last: 62, extra: null })}>
            Prices
          </button>
        </div>
      ),
    });
    return rest();
  });
  await page.click('chip');
  await page.atRest(() => show({ last: 64 }));
  expect(await following()).toEqual(FOLLOWING);
});

test.each([['quote'], ['stream']])(
  'a script’s jump stands though rows are rendered anew with it: %s',
  async (kind) => {
    await page.run((kind) => {
      window.draw = (h = 900) => {
        // As react-markdown with an inline `components` object.
        const P = (props) => <Gap {...props} />;
        render(
          <StickToBottom id="chat" style={{ height: 400 }}>
            {Array.from({ length: 20 }, (_, n) => (
              <div key={n} id={`m${n}`}>
                {kind === 'quote' ? <P h={100} /> : <Gap h={100} />}
              </div>
            ))}
            <div id="answer">{kind === 'stream' && <P h={h} />}</div>
            <button id="go" onClick={() => (draw(), $('m5').scrollIntoView())}>
              Quote
            </button>
          </StickToBottom>,
        );
      };
      draw();
      return rest();
    }, kind);
    if (kind === 'quote') await page.click('go');
    else
      await page.run(async () => {
        for (let n = 0; n < 20; n++) {
          draw(900 + n * 10);
          if (n === 10) $('m19').scrollIntoView();
          await frames(1);
        }
      });
    expect(await page.atRest((id) => topOf(id), kind === 'quote' ? 'm5' : 'm19')).toEqual(near(0));
  },
);

test.each([
  ['own', false],
  ['page', true],
])('the app may show its tab and scroll to a message at once: %s', async (_, isPage) => {
  await page.run((page) => (show({}, { page }), rest()), isPage);
  await page.atRest(() => (show({}, { hidden: true }), rest()));
  await page.run(() => (show({}, { hidden: false }), $('row10').scrollIntoView()));
  expect(await page.atRest(() => topOf('row10'))).toEqual(near(0));
});

test.each([['popover'], ['combobox']])(
  'it follows after a click on a %s that opens nothing in the flow',
  async (kind) => {
    await page.run((kind) => {
      window.draw = (h) =>
        show({
          extra:
            kind === 'popover' ? (
              <div key="x">
                <button id="b" aria-expanded="false">
                  Source
                </button>
                <Gap h={h} />
              </div>
            ) : (
              <div key="x">
                <Gap h={h} />
                <textarea id="b" role="combobox" aria-expanded="false" />
              </div>
            ),
        });
      draw(300);
      return rest();
    }, kind);
    await page.click('b');
    await page.run((kind) => draw(kind === 'popover' ? 450 : 800), kind);
    expect(await following()).toEqual(FOLLOWING);
  },
);

test.each([
  ['small', 150, ''],
  ['animated', 600, 'height .2s'],
])('a plain "Show more" is not scrolled away by what it opens: %s', async (_, to, transition) => {
  await page.run(
    (to, transition) => {
      window.draw = (h) =>
        show({
          extra: [
            <div key="x">
              <button id="b" onClick={() => draw(to)}>
                Show more
              </button>
              <Gap h={h} style={{ transition }} />
            </div>,
            <Gap key="y" h={330} />,
          ],
        });
      draw(0);
      return rest();
    },
    to,
    transition,
  );
  await page.click('b');
  await page.run(() => frames(20));
  expect(await page.atRest(() => topOf('b'))).toBeGreaterThanOrEqual(-1);
});

test('opened again later, it ignores a hash that has been followed', async () => {
  await page.run(() => (show({}), rest()));
  await page.atRest(() => void (location.hash = 'row10'));
  await page.atRest(() => jump(9999, 'chat'));
  await page.atRest(() => render(null));
  await page.atRest(() => show({ last: 55 }));
  expect(await following()).toEqual(FOLLOWING);
});

test('an inline transform: none is no virtual list', async () => {
  await page.run(() => show({}, { contentProps: { style: { transform: 'none' } } }));
  await page.atRest(() => jump(800, 'chat'));
  const top = await page.atRest(() => topOf('row22'));
  await page.run(async () => (jump(760, 'chat'), await frames(2), show({ first: -10 })));
  expect(await page.atRest(() => topOf('row22'))).toEqual(near(top + 40));
});

test.each([['a dialog that locks the page'], ['a sidebar that contains its scroll']])(
  'it follows after a wheel over %s',
  async (kind) => {
    await page.run(() => (show({}, { page: true }), rest()));
    await page.run((kind) => {
      html(
        `<div style="position:fixed;inset:0 auto 0 0;width:300px;overflow:auto;${/sidebar/.test(kind) ? 'overscroll-behavior:contain' : ''}">${gap(2000)}</div>`,
      );
      if (/dialog/.test(kind)) document.body.style.overflow = 'hidden';
      return rest();
    }, kind);
    await page.wheel(100, 200, -120);
    expect(await page.atRest(() => behind())).toEqual(near(0));
    await page.run(() => grow(200));
    expect(await following()).toEqual(FOLLOWING);
  },
);

test('a script’s glide up from the end is not cut short', async () => {
  await page.run(() => (show(), rest()));
  await page.run(() => $('row10').scrollIntoView({ behavior: 'smooth' }));
  await page.run(() => until(() => behind() > 0));
  expect(await page.atRest(() => [topOf('row10'), state.isAtBottom])).toEqual([near(0), false]);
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
