import { near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    window.show = (fields, props) =>
      render(
        <AutoScrollContainer id="pane" style={{ height: 400 }}>
          <form onSubmit={(event) => event.preventDefault()} {...props}>
            <Gap h={300} />
            {fields}
            <Gap h={1500} />
            <button id="send">Send</button>
          </form>
        </AutoScrollContainer>,
      );
    window.label = (
      <label id="label" htmlFor="field" style={{ display: 'block', height: 60 }}>
        Name
      </label>
    );
  }),
);
async function send() {
  await page.atRest(() => jump(9999, 'pane'));
  await page.click('send');
}
async function expectShown() {
  await page.run(() => until(() => document.activeElement.id === 'field'));
  expect(
    await page.atRest(() => [
      document.activeElement.id,
      topOf('label') >= 0,
      rect('field').bottom <= 400,
    ]),
  ).toEqual(['field', true, true]);
  // Some engines warn that they could not focus a hidden control.
  const others = await page.run(() =>
    complaints.splice(0).filter((each) => !each.includes('not focusable')),
  );
  expect(others).toEqual([]);
}

test('of marks for styles, the innermost that has a control counts, and no stored message', async () => {
  await page.run(() =>
    show(
      <div data-invalid="">
        <input data-invalid="false" data-error="Shown if this is wrong" />
        <p data-error="true">Something is wrong</p>
        <div data-invalid="">
          {label}
          <input id="field" />
        </div>
      </div>,
    ),
  );
  await send();
  await expectShown();
});

test.each([
  [
    'in a closed details',
    () =>
      show(
        <details>
          <summary>More</summary>
          {label}
          <input id="field" required />
        </details>,
      ),
  ],
  [
    'hidden behind a widget',
    () =>
      show(
        <div>
          {label}
          <select required hidden>
            <option value="" />
          </select>
          <button id="field" type="button" role="combobox">
            Choose
          </button>
        </div>,
      ),
  ],
  [
    'that is a radio group',
    () =>
      show(
        <fieldset>
          <legend id="label" style={{ height: 80 }}>
            Plan
          </legend>
          <input id="field" type="radio" name="plan" required />
          <input type="radio" name="plan" />
        </fieldset>,
      ),
  ],
])('a required field %s is shown with its label, and focused', async (_, build) => {
  await page.run(build);
  await send();
  await expectShown();
});

test('a field that is marked while disabled, six seconds late, is focused once it is enabled', async () => {
  await page.run(() => {
    const step = (props) =>
      show(
        <>
          {label}
          <input id="field" {...props} />
        </>,
        { onSubmit },
      );
    function onSubmit(event) {
      event.preventDefault();
      after(0, () => step({ disabled: true }));
      after(5800, () => step({ disabled: true, 'aria-invalid': true }));
      after(6000, () => step({ 'aria-invalid': true }));
    }
    step();
  });
  await send();
  await expectShown();
});

test('an old error moves nothing while the form is busy, nor once it is cleared', async () => {
  await page.run(() => {
    const step = (isWrong, isBusy) =>
      show(<input id="field" aria-invalid={isWrong} />, { onSubmit, 'aria-busy': isBusy });
    function onSubmit(event) {
      event.preventDefault();
      after(0, () => step(true, true));
      after(600, () => (step(false, false), (window.isDone = true)));
    }
    step(true, false);
  });
  await send();
  await page.run(() => until(() => window.isDone));
  expect(await page.atRest(() => topOf('field') < -1000)).toBe(true);
});

test('a focused textarea that grows stays clear of a sticky footer', async () => {
  await page.run(() => {
    render(
      <AutoScrollContainer id="pane" style={{ height: 400 }}>
        <Gap h={1000} />
        <textarea
          id="field"
          rows={2}
          style={{ display: 'block' }}
          onInput={() => $('field').rows++}
        />
        <Gap h={500} />
        <Gap h={70} style={{ position: 'sticky', bottom: 0 }} />
      </AutoScrollContainer>,
    );
    $('field').focus({ preventScroll: true });
  });
  expect(await page.atRest(() => rect('field').bottom)).toBeGreaterThan(290);
  for (let line = 0; line < 7; line++) await page.atRest(() => {}).then(() => page.press('Enter'));
  expect(await page.atRest(() => rect('field').bottom)).toBeLessThanOrEqual(331);
});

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
