import { page, useFixture } from '../harness/page.js';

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
