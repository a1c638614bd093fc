import { near, page, useFixture } from '../harness/page.js';

useFixture();

test('a failed submit comes to rest when the wrong field is in a details', async () => {
  await page.run(() =>
    render(
      <AutoScrollContainer page>
        <form onSubmit={(event) => event.preventDefault()}>
          <button id="send">Send</button>
          <details>
            <input id="field" aria-invalid />
          </details>
        </form>
      </AutoScrollContainer>,
    ),
  );
  await page.click('send');
  expect(await page.atRest(() => document.activeElement.id)).toBe('field');
});

test('a field that drops the focus at every render is given up on', async () => {
  await page.run(() => {
    function Form() {
      const [count, setCount] = React.useState(0);
      return (
        <AutoScrollContainer page>
          <form onSubmit={(event) => event.preventDefault()}>
            <button id="send">Send</button>
            <input key={count} name="email" aria-invalid onFocus={() => setCount(count + 1)} />
            <output id="count">{count}</output>
          </form>
        </AutoScrollContainer>
      );
    }
    render(<Form />);
  });
  await page.click('send');
  expect(await page.atRest(() => Number($('count').textContent))).toEqual(near(5, 4));
});

test('marginRight does not widen a grid cell', async () => {
  await page.run(() => {
    css('#root { display: grid; grid-template-columns: 1fr 1fr; width: 700px }');
    render(
      <div>
        <AutoScrollContainer id="pane" marginRight={0.5} style={{ height: 300 }}>
          <input />
        </AutoScrollContainer>
      </div>,
    );
  });
  await page.atRest(() => void ($('root').style.width = '600px'));
  expect(await page.atRest(() => rect('pane').width)).toEqual(near(300));
});

test('scrollPos is kept to under the reset for reduced motion', async () => {
  await page.run(() => {
    css('* { transition-duration: .01ms !important }');
    render(
      <AutoScrollContainer scrollPos={{ scrollY: 0.5, viewY: 0.5 }} style={{ height: 400 }}>
        <Gap h={1000} />
        <Gap h={1000} id="middle" />
      </AutoScrollContainer>,
    );
  });
  expect(await page.atRest(() => topOf('middle'))).toEqual(near(200));
});

test('fields whose names hide the properties of their form change nothing', async () => {
  await page.run(() => {
    css('form { height: 400px; overflow: auto }');
    const names =
      'id name style children contains matches closest animate scroll labels action parentElement';
    render(
      <form onSubmit={(event) => event.preventDefault()}>
        {names.split(' ').map((name) => (
          <input key={name} type="hidden" name={name} />
        ))}
        <AutoScrollContainer page>
          <button id="send">Send</button>
          <Gap h={1000} />
          <input id="field" aria-invalid />
          <Gap h={1000} />
        </AutoScrollContainer>
      </form>,
    );
  });
  await page.click('send');
  await page.run(() => until(() => document.activeElement.id === 'field'));
  expect(await page.atRest(() => rect('field').bottom)).toEqual(near(380));
});

test('Add row does not go to an old error, nor take the focus from the new row', async () => {
  await page.run(() => {
    function Form() {
      const [rows, setRows] = React.useState(0);
      return (
        <AutoScrollContainer id="pane" style={{ height: 400 }}>
          <form>
            <input id="old" aria-invalid />
            <Gap h={2000} />
            {Array.from({ length: rows }, (_, i) => (
              <input key={i} id={`row${i}`} aria-invalid autoFocus />
            ))}
            <button id="add" type="button" onClick={() => setRows(rows + 1)} children="Add" />
            <Gap h={200} />
          </form>
        </AutoScrollContainer>
      );
    }
    render(<Form />);
  });
  await page.atRest(() => jump(1900, 'pane'));
  await page.run(() => rest());
  await page.click('add');
  expect(await page.atRest(() => [document.activeElement.id, $('pane').scrollTop])).toEqual([
    'row0',
    near(1900, 100),
  ]);
});

test('a button outside the form, then typing outside: a late mark takes no focus', async () => {
  await page.run(() => {
    function App() {
      const [isWrong, setWrong] = React.useState(false);
      window.mark = () => flushSync(() => setWrong(true));
      return (
        <>
          <button id="find" onClick={() => $('search').focus()} children="Search" />
          <input id="search" />
          <AutoScrollContainer id="pane" style={{ height: 400 }}>
            <form>
              <Gap h={2000} />
              <input id="name" aria-invalid={isWrong} />
            </form>
          </AutoScrollContainer>
        </>
      );
    }
    render(<App />);
  });
  await page.run(() => rest());
  await page.click('find');
  await page.press('a');
  await page.run(() => (mark(), frames(5)));
  await page.press('b');
  expect(await page.atRest(() => [$('search').value, $('name').value])).toEqual(['ab', '']);
});

test('exclusive details with hidden wrong fields come to rest', async () => {
  await page.run(() => {
    window.toggles = 0;
    const part = (id) => (
      <details name="steps" onToggle={() => toggles++}>
        <summary>{id}</summary>
        <div hidden>
          <input id={id} aria-invalid />
        </div>
      </details>
    );
    render(
      <AutoScrollContainer id="pane" style={{ height: 400 }}>
        <form onSubmit={(event) => event.preventDefault()}>
          <button id="send">Send</button>
          {part('a')}
          {part('b')}
        </form>
      </AutoScrollContainer>,
    );
  });
  await page.run(() => rest());
  await page.click('send');
  expect(await page.atRest(() => toggles)).toBeLessThan(6);
});
