import { near, page, useFixture } from '../harness/page.js';
import { defineChat } from './chat.js';

useFixture();
beforeEach(async () => {
  await page.run(defineChat);
  await page.run(() => {
    window.calls = [];
    /** Each call waits until the test answers it. */
    window.loadOlder = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
    window.answer = (rows) => (show({ first: chat.first - rows }), calls.at(-1).resolve(), rest());
    window.readAt = (top) => (jump(top, chat.props.page ? undefined : 'chat'), rest());
  });
});

describe.each([false, true])('with page %s', (isPage) => {
  test.each([0, 200])(
    'it asks once near the top (%d), and the row being read stays',
    async (top) => {
      const seen = await page.run(
        async (isPage, top) => {
          show({}, { loadOlder, page: isPage });
          await rest();
          await readAt(900);
          const far = calls.length;
          for (const each of [300, 1000, 100, top]) await readAt(each);
          const before = topOf('row6');
          const samples = record(() => topOf('row6') - before);
          await answer(30);
          return [far, calls.length, Math.max(...samples.map(Math.abs))];
        },
        isPage,
        top,
      );
      expect(seen).toEqual([0, 1, near(0)]);
    },
  );

  test('it asks once when the rows come just after the promise has settled', async () => {
    const count = await page.run(async (isPage) => {
      show({}, { loadOlder, page: isPage });
      await rest();
      await readAt(100);
      // A load that ends by setting state has settled before React renders its rows.
      calls[0].resolve();
      await new Promise((done) => setTimeout(done));
      show({ first: -30 });
      await rest();
      return calls.length;
    }, isPage);
    expect(count).toBe(1);
  });
});

test('it asks until the rows fill the view and reach a view above it, and stays at the end', async () => {
  const seen = await page.run(async () => {
    show({ first: 48 }, { loadOlder });
    await rest();
    for (let answered = 0; answered < calls.length; answered++) await answer(5);
    return [calls.length, behind()];
  });
  expect(seen).toEqual([4, near(0)]);
});

test.each(['empty', 'failed'])(
  'after a load that is %s, it waits until the reader has left and come back',
  async (kind) => {
    const seen = await page.run(async (kind) => {
      show({}, { loadOlder });
      await rest();
      await readAt(100);
      if (kind === 'failed') calls[0].reject(new Error('Offline'));
      else calls[0].resolve();
      await rest();
      await readAt(0);
      show({ last: 55 });
      await rest();
      const stayed = calls.length;
      await readAt(1000);
      await readAt(50);
      return [stayed, calls.length, complaints.splice(0).length];
    }, kind);
    expect(seen).toEqual([1, 2, kind === 'failed' ? 1 : 0]);
  },
);

test('a spinner and an error message in a list with no rows are no reason to ask again', async () => {
  const seen = await page.run(async () => {
    const failing = async () => {
      calls.push(1);
      show({ extra: <p key="note">Loading</p> });
      await frames(2);
      show({ extra: <p key="note">Try {calls.length} has failed</p> });
      throw new Error('Offline');
    };
    show({ last: 0 }, { loadOlder: failing });
    await frames(30);
    return [calls.length, complaints.splice(0).length];
  });
  expect(seen).toEqual([1, 1]);
});

test('a thread that is switched to while a load is pending gets its own, after that one', async () => {
  const seen = await page.run(async () => {
    show({ first: 45 }, { loadOlder });
    await rest();
    show({ thread: 'other', first: 100, last: 103 });
    await rest();
    const pending = calls.length;
    calls[0].resolve();
    await rest();
    return [pending, calls.length];
  });
  expect(seen).toEqual([1, 2]);
});

test('it is not asked once it is left out, and is as soon as it is given', async () => {
  const seen = await page.run(async () => {
    show({ first: 45 });
    await rest();
    show({}, { loadOlder });
    await rest();
    show({}, { loadOlder: undefined });
    await answer(1);
    return calls.length;
  });
  expect(seen).toBe(1);
});

test('after a failure in a short list, it asks again when the reader comes back to the top', async () => {
  const seen = await page.run(async () => {
    show({ last: 15 }, { loadOlder });
    await rest();
    calls[0].reject(new Error('Offline'));
    await rest();
    const stayed = calls.length;
    for (const top of [0, 150]) await readAt(top);
    const left = calls.length;
    await readAt(0);
    return [stayed, left - stayed < 2, calls.length > 1, complaints.splice(0).length];
  });
  expect(seen).toEqual([1, true, true, 1]);
});

test.each(['around the chat', 'in it'])(
  'a load that suspends to a fallback %s, and adds nothing, is made twice at most',
  async (where) => {
    await page.run((isAround) => {
      const Rows = ({ load }) => (load && React.use(load), (<Gap h={600} children="Hello" />));
      function App() {
        const [load, setLoad] = React.useState();
        const loadOlder = () => {
          if (calls.push(1) < 20) setLoad(new Promise((done) => setTimeout(done, 50)));
        };
        const suspend = (children) => <React.Suspense fallback="Loading" children={children} />;
        const rows = <Rows load={load} />;
        const list = (
          <StickToBottom loadOlder={loadOlder} style={{ height: 400 }}>
            {isAround ? rows : suspend(rows)}
          </StickToBottom>
        );
        return isAround ? suspend(list) : list;
      }
      render(<App />);
    }, where !== 'in it');
    expect(await page.atRest(() => calls.length)).toEqual(near(1.5, 0.5));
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
