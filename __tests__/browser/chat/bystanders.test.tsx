// Things that happen around a chat and are no wish to scroll it.
import { near, page, phone, useFixture, withCode } from '../harness/page.js';
import { defineChat } from './chat.js';

useFixture();
beforeEach(() => page.run(defineChat));

const following = () => page.atRest(() => [behind(), state.isAtBottom]);
const FOLLOWING = [near(0), true];

describe('it follows on', () => {
  test.each([
    ['its text', 'text'],
    ['a button in it that opens nothing', 'copy'],
  ])('after a click on %s, while a reply streams', async (_, id) => {
    await page.run(() => {
      window.reply = (h) =>
        show({
          extra: (
            <div key="answer">
              <p id="text">Some words</p>
              <button id="copy">Copy</button>
              <Gap h={h} />
            </div>
          ),
        });
      reply(250);
    });
    await page.run(() => rest());
    await page.click(id);
    await page.run(async () => {
      for (let h = 270; h < 800; h += 20) await (reply(h), frames(1));
    });
    expect(await following()).toEqual(FOLLOWING);
  });

  describe.each([
    ['the last row', true],
    ['outside the list', false],
  ])('with a composer that is %s, and is sized by a script', (_, isInside) => {
    beforeEach(() =>
      page.run((isInside) => {
        css('#field { display: block; flex: none; line-height: 20px; padding: 0; border: 0 }');
        window.write = (lines) => {
          $('field').value += '\n'.repeat(lines);
          $('field').style.height = 'auto';
          $('field').style.height = `${Math.min($('field').scrollHeight, isInside ? 900 : 240)}px`;
        };
        const field = <textarea key="field" id="field" onInput={() => write(0)} />;
        render(
          <div style={{ display: 'flex', flexDirection: 'column', height: 500 }}>
            <StickToBottom id="chat" style={{ flex: 1 }}>
              {(state) => (
                (window.state = state),
                [<Gap key="rows" h={2000} />, isInside && field]
              )}
            </StickToBottom>
            {!isInside && field}
          </div>,
        );
        return rest();
      }, isInside),
    );

    test('after a click in it, and at once a paste of 30 lines', async () => {
      await page.click('field');
      await page.run(() => void document.execCommand('insertText', false, 'line\n'.repeat(30)));
      expect(await following()).toEqual(FOLLOWING);
    });

    test('after dictation, with no key pressed', async () => {
      for (const lines of [5, 2, 0, 1]) await page.atRest((lines) => write(lines), lines);
      expect(await following()).toEqual(FOLLOWING);
    });
  });
});

test('a smooth chat that a script takes to its newest end follows on', async () => {
  await page.run(() => (show({}, { follow: 'smooth' }), rest()));
  await page.run(async () => {
    show({ reply: 300 });
    await until(() => behind() < 290);
    show({ reply: 400 });
    jump(99_999, 'chat');
    await frames(3);
    show({ reply: 500 });
  });
  expect(await following()).toEqual(FOLLOWING);
});

test('chats that React reorders are each where they were', async () => {
  await page.run(() => {
    window.order = (ids) =>
      render(
        ids.map((id) => (
          <StickToBottom key={id} id={id} style={{ height: 150 }}>
            {Array.from({ length: 25 }, (_, n) => (
              <Gap key={n} h={40} />
            ))}
          </StickToBottom>
        )),
      );
    order(['a', 'b', 'c']);
  });
  await page.atRest(() => jump(300, 'b'));
  await page.atRest(() => order(['c', 'b', 'a']));
  expect(await page.atRest(() => [...'abc'].map((id) => $(id).scrollTop))).toEqual([850, 300, 850]);
});

test('inline padding is no virtual list: older rows add nothing to the reader’s scrolling', async () => {
  await page.run(() => show({}, { contentProps: { style: { padding: 16 } } }));
  await page.atRest(() => jump(800, 'chat'));
  const top = await page.atRest(() => topOf('row22'));
  await page.run(async () => {
    jump(760, 'chat');
    await frames(2);
    show({ first: -10 });
  });
  expect(await page.atRest(() => topOf('row22'))).toEqual(near(top + 40));
});

test('a turn that ends while the times tick moves nothing', async () => {
  await page.run(() => {
    window.tick = (turn, age) =>
      render(
        <StickToBottom id="chat" style={{ height: 400 }} turn={turn}>
          {Array.from({ length: 80 }, (_, n) => (
            <div key={n} id={n === 78 ? 'q' : undefined} style={{ height: 50 }}>
              Message <time>{`${age + 80 - n} min ago`}</time>
            </div>
          ))}
        </StickToBottom>,
      );
    tick('q', 0);
  });
  await page.atRest(() => jump(900, 'chat'));
  await page.atRest(() => tick(null, 1));
  expect(await page.atRest(() => $('chat').scrollTop)).toBe(900);
});

describe('with page', () => {
  test('in a hidden tab it leaves the page to the tab that is shown', async () => {
    await page.run(() => (show({}, { page: true }), rest()));
    await page.run(() => (show({}, { hidden: true }), html(gap(700, 'shown')), jump(0)));
    await page.atRest(() => void ($('shown').style.height = '4000px'));
    expect(await page.atRest(() => scrollY)).toBe(0);
    await page.run(() => jump(300));
    await page.atRest(() => ($('shown').remove(), show({ last: 60 }, { hidden: false })));
    expect(await following()).toEqual(FOLLOWING);
  });

  test.each([
    ['a reader who is scrolled up', 700],
    ['its end', 9999],
  ])('a drawer that fixes the body in place keeps %s', async (_, start) => {
    await page.run(() => (show({}, { page: true }), rest()));
    await page.run((start) => (jump(start), rest()), start);
    const top = await page.run(() => topOf('row20'));
    await page.run(async () => {
      const at = scrollY;
      document.body.style.cssText = `position: fixed; top: ${-at}px; left: 0; right: 0`;
      await rest();
      await grow(200);
      await rest();
      document.body.style.cssText = '';
      await frames(1);
      jump(at);
    });
    if (start === 700) expect(await page.atRest(() => topOf('row20'))).toEqual(near(top));
    else expect(await following()).toEqual(FOLLOWING);
  });
});

test('two chats with the same row ids each pin their own', async () => {
  await page.run(() => {
    window.ask = (count) =>
      render(
        ['a', 'b'].map((id) => (
          <StickToBottom
            key={id}
            id={id}
            turn={count > 20 ? 'row20' : null}
            style={{ height: 250 }}
          >
            {Array.from({ length: count }, (_, n) => (
              <Gap key={n} id={`row${n}`} h={40} />
            ))}
          </StickToBottom>
        )),
      );
    ask(20);
  });
  await page.atRest(() => ask(21));
  expect(await page.atRest(() => [...'ab'].map((id) => $(id).scrollTop))).toEqual([
    near(800),
    near(800),
  ]);
});

test('chips that are shown only at the end, and do not fit there, come to rest', async () => {
  await page.run(() => {
    window.ask = (turn, h) =>
      render(
        <StickToBottom id="chat" turn={turn} style={{ height: 400 }}>
          {({ isAtBottom }) => [
            <Gap key="old" h={1000} />,
            turn && <Gap key="q" id="q" h={40} />,
            <Gap key="a" h={h} />,
            isAtBottom && <Gap key="chips" h={60} ref={() => void results.push('chips')} />,
          ]}
        </StickToBottom>,
      );
    ask(null, 0);
  });
  await page.atRest(() => ask('q', 0));
  await page.atRest(() => ask('q', 330));
  expect(await page.atRest(() => [topOf('q'), results.length < 40])).toEqual([near(0), true]);
});

test('a class may put the rows of a short chat at its bottom', async () => {
  await page.run(() => {
    css('.rows { min-height: 100%; align-content: end }');
    show({ last: 2 }, { contentProps: { className: 'rows' } });
  });
  expect(await page.atRest(() => rect('row1').bottom)).toEqual(near(400));
});

test.each([
  ['a provider, into an empty list', true, false],
  ['a provider, in place of a spinner', true, true],
  ['no provider', false, true],
])(
  'a page that is opened at a message’s hash stays there when the rows come: %s',
  async (_, ...args) => {
    await page.open('/#row20');
    await page.run(
      async (hasProvider, hasSpinner) => {
        const Around = hasProvider ? ScrollProvider : React.Fragment;
        const show = (count) =>
          render(
            <Around>
              <StickToBottom id="chat" style={{ height: 400 }}>
                {!count && hasSpinner && <p>Loading</p>}
                {Array.from({ length: count }, (_, n) => (
                  <Gap key={n} id={`row${n}`} h={40} />
                ))}
              </StickToBottom>
            </Around>,
          );
        show(0);
        await frames(24);
        show(50);
        await rest();
        show(55);
      },
      ...args,
    );
    expect(await page.atRest(() => topOf('row20'))).toEqual(near(0));
  },
);

test('a provider’s onStart and onEnd are both called for a turn', async () => {
  await page.run(() => {
    window.ask = (turn) =>
      render(
        <ScrollProvider onStart={() => onEnd('started')} onEnd={onEnd}>
          <StickToBottom turn={turn} style={{ height: 400 }}>
            <Gap h={1000} />
            {turn && <Gap id="q" h={40} />}
          </StickToBottom>
        </ScrollProvider>,
      );
    ask(null);
  });
  await page.atRest(() => ask('q'));
  expect(await page.atRest(() => results)).toEqual(['started', 'arrived']);
});

test('hidden rows cost a reader who is scrolled up few reads for each line', async () => {
  const reads = await page.run(async () => {
    show({ last: 0, extra: <div key="" id="rows" /> });
    $('rows').innerHTML = `${gap(300)}${'<div hidden></div>'.repeat(300)}`.repeat(33);
    await rest();
    jump(4000, 'chat');
    await rest();
    let reads = 0;
    intercept(window, 'getComputedStyle', () => reads++);
    intercept(Element.prototype, 'getBoundingClientRect', () => reads++);
    for (let line = 0; line < 10; line++) {
      $('rows').insertAdjacentHTML('beforeend', gap(20));
      await frames(2);
    }
    return reads / 10;
  });
  expect(reads).toBeLessThan(500);
});

test('debug says who has moved it', async () => {
  await withCode();
  await page.run(() => {
    intercept(console, 'log', (_, __, text) => results.push(text.split(' ').at(-1)));
    show({}, { debug: true });
  });
  await page.atRest(() => show({ last: 45 }));
  await page.atRest(() => jump(900, 'chat'));
  await page.run(() => rest());
  // Firefox may move before it tells of the first turn of a wheel, which then passes for a script.
  for (const top of [900, 770]) {
    await (phone ? page.swipe(200, 100, 120) : page.wheel(200, 200, -120));
    await page.run((top) => until(() => $('chat').scrollTop < top), top);
  }
  expect(await page.atRest(() => [...new Set(results)])).toEqual([
    'kit',
    'layout',
    'script',
    'reader',
  ]);
});
