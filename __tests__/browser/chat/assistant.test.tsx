import { near, page, useFixture } from '../harness/page.js';

useFixture();

/** Runs in the page. `set` renders a 400 px assistant whose messages are lines of 20 px. */
function defineAssistant() {
  css(`#chat { height: 400px; width: 400px } #chat p { margin: 0; line-height: 20px }
    #composer { position: sticky; bottom: 0; height: 60px; background: white }`);
  window.message = (id, lines) => ({ id, lines });
  window.thread = (name, count, lastReply = 8) =>
    Array.from({ length: count }, (_, index) => [
      message(`${name}-q${index}`, 1),
      message(`${name}-a${index}`, index === count - 1 ? lastReply : 8),
    ]).flat();
  window.Message = ({ id, lines, words }) => (
    <div id={id}>
      {Array.from({ length: lines }, (_, line) => (
        <p key={line} id={`${id}-${line}`}>
          {id} {line} {'word '.repeat(words ?? 0)}
        </p>
      ))}
    </div>
  );
  window.app = { messages: [], props: {} };
  window.rows = () =>
    app.messages.map((each) => <Message key={each.key ?? each.id} {...each} words={app.words} />);
  window.turn = () => app.messages.findLast(({ id }) => id.includes('-q'))?.id;
  window.Assistant = () => (
    <StickToBottom id="chat" tabIndex={0} turn={turn()} {...app.props}>
      {(state) => (
        (window.state = state),
        [rows(), app.hasComposer && <div key="" id="composer" />]
      )}
    </StickToBottom>
  );
  window.set = (changes) => (Object.assign(app, changes), render(<Assistant />));
  window.reply = (lines, changes) =>
    set({ messages: app.messages.with(-1, { ...app.messages.at(-1), lines, ...changes }) });
  window.stream = async (to, step = 2) => {
    while (app.messages.at(-1).lines < to) {
      await frames(1);
      reply(app.messages.at(-1).lines + step);
    }
  };
  window.ask = () => set({ messages: [...app.messages, message('new-q', 1), message('new-a', 0)] });
  window.behind = () => $('chat').scrollHeight - $('chat').clientHeight - $('chat').scrollTop;
  /** Makes a change within a frame, and gives each value that `read` then has in a painted one. */
  window.painted = async (change, read) => {
    await frames(1);
    const done = change();
    const samples = record(read);
    await done;
    await rest();
    return [...new Set(samples.map(Math.round))];
  };
}
beforeEach(() => page.run(defineAssistant));

async function openAndAsk(changes = {}) {
  await page.run((changes) => set({ messages: thread('a', 10), ...changes }), changes);
  await page.atRest(() => ask());
  await page.atRest(() => {});
}

async function readUp(px) {
  const before = await page.atRest(() => $('chat').scrollTop);
  await page.wheel(200, 200, -px);
  await page.run((before) => until(() => $('chat').scrollTop < before - 20), before);
  await page.atRest(() => {});
}

describe.each([
  ['a short last reply', 8],
  ['a long one', 40],
])('a thread with %s', (_, lines) => {
  const atMount = async () => {
    await page.run((lines) => set({ messages: thread('b', 12, lines) }), lines);
    const top = await page.atRest(() => topOf('b-q11'));
    await page.run(() => render(null));
    return top;
  };
  const fetched = () =>
    page.run(
      (lines) =>
        painted(
          () => set({ messages: thread('b', 12, lines) }),
          () => topOf('b-q11'),
        ),
      lines,
    );

  test.each([
    ['an empty list with padding', []],
    ['a list with a placeholder', [{ id: 'loading', lines: 1 }]],
  ])('that is fetched into %s is painted once, as at mount', async (_, messages) => {
    await page.run(() => css('#chat > div { padding: 16px }'));
    const top = await atMount();
    await page.atRest((messages) => set({ messages }), messages);
    await page.atRest(() => {});
    expect(await fetched()).toEqual([near(top)]);
  });

  test('that takes the place of one being read is painted once, as at mount', async () => {
    const top = await atMount();
    await page.run(() => set({ messages: thread('a', 10) }));
    await readUp(300);
    expect(await fetched()).toEqual([near(top)]);
  });
});

test('a sticky composer stays at the bottom while a reply fills the room', async () => {
  await openAndAsk({ hasComposer: true });
  expect(await page.run(() => topOf('new-q'))).toEqual(near(0));
  const bottoms = await page.run(() =>
    painted(
      () => stream(24),
      () => rect('composer').bottom,
    ),
  );
  expect([bottoms, await page.run(() => topOf('new-q'))]).toEqual([[near(400)], near(0)]);
});

test('with the hook, a composer that grows beside the rows does not cover their end', async () => {
  await page.run(() => {
    window.Assistant = () => {
      const { scrollRef, contentRef } = useStickToBottom();
      return (
        <div id="chat" ref={scrollRef} style={{ overflow: 'auto' }}>
          <div ref={contentRef}>{rows()}</div>
          <div id="composer" />
        </div>
      );
    };
    set({ messages: thread('a', 10) });
  });
  await page.atRest(() => void ($('composer').style.height = '164px'));
  expect(await page.atRest(() => topOf('composer') - rect('a-a9').bottom)).toEqual(near(0));
});

test.each([
  ['the same element', {}],
  ['another', { key: 'again' }],
])('a reply that is regenerated in %s has its question at the top again', async (_, changes) => {
  await openAndAsk();
  await page.run(() => stream(48, 8));
  await page.atRest(() => state.scrollToBottom({ smooth: false }));
  await page.atRest((changes) => reply(0, changes), changes);
  const tops = await page.run(() =>
    painted(
      () => stream(48),
      () => topOf('new-q'),
    ),
  );
  expect(tops).toEqual([near(0)]);
});

test.each([
  ['wider', 300, 700],
  ['narrower', 700, 300],
])('the message being read stays where it is when the list gets %s', async (_, from, to) => {
  await page.run(
    (width) => set({ messages: thread('a', 10, 30), words: 30, props: { style: { width } } }),
    from,
  );
  await readUp(100);
  await page.run(() => jump($('chat').scrollTop + topOf('a-a9-8'), 'chat'));
  await page.atRest(() => {});
  const tops = await page.run(
    (width) =>
      painted(
        () => set({ props: { style: { width } } }),
        () => topOf('a-a9-8'),
      ),
    to,
  );
  expect(tops).toEqual([near(0)]);
});

test('the line being read is where it was after its reply has been empty for a moment', async () => {
  await openAndAsk();
  await page.run(() => stream(64, 8));
  await page.atRest(() => state.scrollToBottom({ smooth: false }));
  await readUp(300);
  const top = await page.run(() => topOf('new-a-40'));
  await page.run(async () => {
    reply(0, { key: 'complete' });
    await frames(2);
    reply(64);
  });
  expect(await page.atRest(() => topOf('new-a-40'))).toEqual(near(top));
});

test('a list that is emptied, measured and refilled between two frames follows on', async () => {
  await page.run(() => set({ messages: thread('a', 10), props: { turn: undefined } }));
  await page.atRest(() => {
    set({ messages: [] });
    void $('chat').scrollHeight;
    set({ messages: thread('a', 10) });
  });
  await page.atRest(() => stream(30));
  expect(await page.atRest(() => behind())).toEqual(near(0));
});

test('a context menu that keeps the release of the button does not stop it following', async () => {
  await page.run(() => set({ messages: thread('a', 10), props: { turn: undefined } }));
  await page.atRest(() => {
    for (const type of ['pointerdown', 'mousedown', 'contextmenu']) {
      $('a-a9-3').dispatchEvent(new PointerEvent(type, { bubbles: true, ctrlKey: true }));
    }
    return stream(30);
  });
  expect(await page.atRest(() => behind())).toEqual(near(0));
});

describe('followReply', () => {
  beforeEach(() => openAndAsk({ props: { followReply: true } }));

  test('keeps the question at the top until the view is full, and then shows the end', async () => {
    const [tops, behinds] = await page.run(async () => [
      await painted(
        () => stream(18),
        () => topOf('new-q'),
      ),
      await painted(() => stream(50), behind),
    ]);
    expect([tops, behinds]).toEqual([[near(0)], [near(0)]]);
    expect(await page.run(() => state.isAtBottom)).toBe(true);
  });

  test('leaves a reader who has scrolled up', async () => {
    await readUp(200);
    const tops = await page.run(() =>
      painted(
        () => stream(50),
        () => topOf('new-q'),
      ),
    );
    expect([tops.length, await page.run(() => state.isAtBottom)]).toEqual([1, false]);
  });
});

test('stateRef lets a composer outside the list go to the end, and renders nothing', async () => {
  await page.run(() => {
    window.handle = React.createRef();
    window.renders = 0;
    window.Assistant = () => (
      renders++,
      (
        <StickToBottom id="chat" stateRef={handle}>
          {rows()}
        </StickToBottom>
      )
    );
    set({ messages: thread('a', 10) });
  });
  await page.atRest(() => void ((window.first = handle.current), (renders = 0)));
  await readUp(300);
  expect(await page.run(() => first.isAtBottom)).toBe(false);
  await page.run(() => first.scrollToBottom());
  expect(
    await page.atRest(() => [behind(), first.isAtBottom, handle.current === first, renders]),
  ).toEqual([near(0), true, true, 0]);
  expect(await page.run(() => (render(null), handle.current))).toBeNull();
});

test('a call through stateRef in an effect at mount is carried out', async () => {
  await page.run(() => {
    window.Assistant = () => {
      const chat = React.useRef(null);
      React.useEffect(() => chat.current.release(), []);
      return <StickToBottom id="chat" stateRef={chat} children={rows()} />;
    };
    set({ messages: thread('a', 10) });
  });
  await page.atRest(() => reply(18));
  expect(await page.atRest(() => behind())).toEqual(near(200));
});

test('followReply in a page with a tall footer shows the question, and then the end of the reply', async () => {
  await page.run(() =>
    css('#chat { height: auto } #chat::after { content: ""; display: block; height: 900px }'),
  );
  await openAndAsk({ props: { page: true, followReply: true } });
  const [tops, bottoms] = await page.run(async () => [
    await painted(
      () => stream(20),
      () => topOf('new-q'),
    ),
    await stream(40).then(() =>
      painted(
        () => stream(60),
        () => rect('new-a').bottom - innerHeight,
      ),
    ),
  ]);
  expect([tops, bottoms]).toEqual([[near(0)], [near(0)]]);
});

test.each([
  ['an earlier unread message', { initial: 'r1' }, { initial: 'a-a0' }],
  ['the question of a long reply', { turn: undefined }, { turn: 'a-q9' }],
])('older rows that bring %s leave the reader in place', async (_, before, after) => {
  await page.run(
    (props) =>
      set({ messages: Array.from({ length: 10 }, (_, index) => message(`r${index}`, 8)), props }),
    before,
  );
  await readUp(100);
  const top = await page.run(() => topOf('r1'));
  const tops = await page.run(
    (props) =>
      painted(
        () => set({ messages: [...thread('a', 10), ...app.messages], props }),
        () => topOf('r1'),
      ),
    after,
  );
  expect(tops).toEqual([near(top)]);
});

describe.each(['outside the list', 'inside it'])('a field %s that a script sizes', (where) => {
  test.each([
    ['a following list at its end', undefined, 0],
    ['a pinned question at the top', 'a-q9', 0],
    ['the line being read in place', undefined, 30],
  ])('leaves %s', async (_, turn, up) => {
    await page.run(
      (isInside, turn) => {
        css('#field { display: block; flex: none; line-height: 20px; padding: 0; border: 0 }');
        const fit = ({ target }) => {
          target.style.height = 'auto';
          target.style.height = `${target.scrollHeight}px`;
        };
        const field = (
          <textarea
            id="field"
            onInput={fit}
            defaultValue={'\n'.repeat(5)}
            style={{ height: 120 }}
          />
        );
        window.Assistant = () => (
          <div style={{ display: 'flex', flexDirection: 'column', height: 500 }}>
            <StickToBottom id="chat" turn={turn} style={{ flex: 1 }}>
              {rows()}
              {isInside && field}
            </StickToBottom>
            {!isInside && field}
          </div>
        );
        set({ messages: thread('a', 10) });
      },
      where === 'inside it',
      turn ?? null,
    );
    await page.atRest((up) => void ($('chat').scrollTop -= up), up);
    await page.atRest(() => $('field').focus({ preventScroll: true }));
    const top = await page.run(() => {
      // A key may come between a paint and the sample that `record` takes of it.
      window.tops = new Set();
      window.stopLooking = eachPaint(() => tops.add(Math.round(topOf('a-q9'))));
      return topOf('a-q9');
    });
    for (const key of 'abc') await page.press(key);
    expect(await page.atRest(() => (stopLooking(), [...tops]))).toEqual([near(top)]);
    expect(await page.run(() => $('field').value.trim())).toBe('abc');
  });
});

test.each([
  ['goes to the top when its reply makes way', 0, 0],
  ['stays where it is while its reply does', 40, 100],
])('a question that is edited and keeps its id %s', async (_, lines, top) => {
  await page.run(() => set({ messages: thread('a', 10, 40) }));
  await page.atRest(() => void ($('chat').scrollTop += topOf('a-q9') - 100));
  await page.atRest((lines) => {
    const edited = [message('a-q9', 2), message('a-a9', lines)];
    set({ messages: [...app.messages.slice(0, -2), ...edited] });
  }, lines);
  expect(await page.atRest(() => topOf('a-q9'))).toEqual(near(top));
});

test.each(['a new question', 'Latest'])(
  'the glide after %s ends with the question at the top, though its reply goes on the way',
  async (cause) => {
    await page.run(() => set({ messages: thread('a', 10, 12) }));
    await readUp(1000);
    await page.run(async (cause) => {
      if (cause === 'Latest') state.scrollToBottom();
      else set({ messages: [...app.messages, message('new-q', 1), message('new-a', 12)] });
      await until(() => behind() < 150);
      reply(0);
    }, cause);
    expect(await page.atRest(() => topOf(turn()))).toEqual(near(0));
  },
);
