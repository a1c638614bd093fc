import { page, useFixture } from '../browser/harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    window.Shell = ({ children, pending, ...props }) => (
      <AutoScrollContainer
        id="pane"
        {...(window.isPage ? { page: true } : { style: { height: 400 } })}
      >
        <form {...props}>
          <label id="label" htmlFor="field">
            Email
          </label>
          {children}
          <Gap h={1500} />
          <button id="send" type="submit" disabled={pending}>
            Send
          </button>
        </form>
      </AutoScrollContainer>
    );
    window.Input = ({ error, ...props }) => (
      <>
        <input id="field" aria-invalid={!!error} {...props} />
        {error && <p>{error}</p>}
      </>
    );
    window.wait = (ms) => new Promise((done) => after(ms, done));
    window.verdicts = 0;
  }),
);

async function send() {
  await page.atRest(() => jump(9999, 'pane'));
  await page.click('send');
}
const shown = () =>
  page.atRest(() => [
    document.activeElement.id,
    topOf('label') >= 0 && rect('field').bottom <= 400,
  ]);

const forms = {
  'react-hook-form, disabled while it validates': () => {
    const { register, handleSubmit, formState } = useForm({ shouldFocusError: false });
    const validate = () => wait(400).then(() => (verdicts++, 'Taken'));
    return (
      <Shell onSubmit={handleSubmit(() => {})}>
        <fieldset disabled={formState.isSubmitting}>
          <Input error={formState.errors.email?.message} {...register('email', { validate })} />
        </fieldset>
      </Shell>
    );
  },
  'Formik, with the error set before the fields are enabled': () => {
    const formik = useFormik({
      initialValues: { email: '' },
      validateOnBlur: false,
      async onSubmit(_, { setErrors }) {
        await wait(200);
        setErrors({ email: 'Taken' });
        await wait(200);
        verdicts++;
      },
    });
    return (
      <Shell onSubmit={formik.handleSubmit}>
        <Input
          error={formik.errors.email}
          disabled={formik.isSubmitting}
          {...formik.getFieldProps('email')}
        />
      </Shell>
    );
  },
  'TanStack Form': () => {
    const form = useTanStackForm({ defaultValues: { email: '' }, canSubmitWhenInvalid: true });
    const onSubmit = (event) => (
      event.preventDefault(),
      form.handleSubmit().then(() => verdicts++)
    );
    return (
      <Shell onSubmit={onSubmit}>
        <form.Field name="email" validators={{ onSubmit: () => 'Needed' }}>
          {(field) => <Input error={field.state.meta.errors[0]} />}
        </form.Field>
      </Shell>
    );
  },
  'a 2 s form action, disabled while pending': () => {
    const [error, action, pending] = React.useActionState(() =>
      wait(2000).then(() => (verdicts++, 'Taken')),
    );
    return (
      <Shell action={action} pending={pending}>
        <Input error={error} disabled={pending} />
      </Shell>
    );
  },
  'a form action that renders the form anew': () => {
    const [count, action] = React.useActionState(
      (count) => wait(300).then(() => (verdicts++, count + 1)),
      0,
    );
    return (
      <Shell action={action}>
        <Input key={count} name="email" error={count ? 'Taken' : ''} />
      </Shell>
    );
  },
};

test.each(Object.keys(forms))('under %s, every failed submit shows the field', async (name) => {
  await page.run(`() => render(React.createElement(${forms[name]}))`);
  for (const count of [1, 2]) {
    await send();
    await page.run(
      (count) => until(() => verdicts >= count && document.activeElement.id === 'field'),
      count,
    );
    expect(await shown()).toEqual(['field', true]);
  }
});

test.each(Object.keys(forms).slice(0, 3))(
  'under %s, so does one on the page, below a header',
  async (name) => {
    await page.run(() => {
      window.isPage = true;
      html('<header style="position:fixed;top:0;width:100%;height:80px"></header>');
      css('#root { padding-top: 900px }');
    });
    await page.run(`() => (render(React.createElement(${forms[name]})), jump(9999))`);
    await send();
    await page.run(() => until(() => document.activeElement.id === 'field'));
    expect(await page.atRest(() => topOf('label') >= 80 && rect('field').bottom <= 600)).toBe(true);
  },
);

test.each([true, false])(
  'an old error is left alone while a good action is pending (shown: %s)',
  async (isShown) => {
    await page.run((isShown) => {
      function Form() {
        const act = (old) => wait(old ? 2000 : 0).then(() => (verdicts++, old ? '' : 'Taken'));
        const [error, action, pending] = React.useActionState(act);
        return (
          <Shell action={action} pending={isShown && pending}>
            <Input error={error} />
          </Shell>
        );
      }
      render(<Form />);
    }, isShown);
    await send();
    await page.run(() => until(() => document.activeElement.id === 'field'));
    await page.atRest(() => jump(9999, 'pane'));
    await page.atRest(() => void (window.tops = record(() => topOf('send'))));
    await page.click('send');
    await page.run(() => until(() => verdicts === 2));
    expect(await page.atRest(() => new Set(tops).size)).toBe(1);
  },
);

const widgets = {
  'Radix Select': () => (
    <Radix.Select.Root required name="plan">
      <Radix.Select.Trigger id="field">
        <Radix.Select.Value placeholder="Plan" />
      </Radix.Select.Trigger>
      <Radix.Select.Content>
        <Radix.Select.Item value="a">
          <Radix.Select.ItemText>A</Radix.Select.ItemText>
        </Radix.Select.Item>
      </Radix.Select.Content>
    </Radix.Select.Root>
  ),
  'Radix Checkbox': () => (
    <Radix.Checkbox.Root id="field" required name="terms">
      Agree
    </Radix.Checkbox.Root>
  ),
  'MUI Select': () => (
    <Mui.TextField select required id="field" name="plan" defaultValue="">
      <Mui.MenuItem value="a">A</Mui.MenuItem>
    </Mui.TextField>
  ),
};

test.each(Object.keys(widgets))(
  'a required %s gets the focus, and not its hidden control',
  async (name) => {
    await page.run(`() => render(React.createElement(Shell, null, (${widgets[name]})()))`);
    await send();
    expect(await shown()).toEqual(['field', true]);
  },
);

test.each(['PasswordInput', 'Checkbox'])(
  'a Mantine %s, which is marked only for its styles, is shown',
  async (name) => {
    await page.run((name) => {
      function Form() {
        const [error, setError] = React.useState('');
        const Field = Mantine[name];
        return (
          <Shell onSubmit={(event) => (event.preventDefault(), setError('Needed'))}>
            <Mantine.Provider>
              <Field id="field" error={error} />
            </Mantine.Provider>
          </Shell>
        );
      }
      render(<Form />);
    }, name);
    await send();
    await page.run(() => until(() => document.activeElement.id === 'field'));
    expect(await shown()).toEqual(['field', true]);
  },
);

test('a wrong Radix RadioGroup is shown with its label and its message', async () => {
  await page.run(() => {
    function Form() {
      const [isWrong, setWrong] = React.useState(false);
      return (
        <AutoScrollContainer style={{ height: 400 }}>
          <form onSubmit={(event) => (event.preventDefault(), setWrong(true))}>
            <button id="send">Send</button>
            <Gap h={1000} />
            <p id="label">Plan</p>
            <Radix.RadioGroup.Root
              aria-labelledby="label"
              aria-invalid={isWrong}
              aria-describedby="message"
            >
              {['a', 'b', 'c'].map((value) => (
                <Radix.RadioGroup.Item
                  key={value}
                  id={value}
                  value={value}
                  style={{ display: 'block', height: 40 }}
                />
              ))}
            </Radix.RadioGroup.Root>
            <p id="message">{isWrong && 'Choose one'}</p>
            <Gap h={1000} />
          </form>
        </AutoScrollContainer>
      );
    }
    render(<Form />);
  });
  await page.click('send');
  await page.run(() => until(() => document.activeElement.id === 'a'));
  expect(await page.atRest(() => [topOf('label') >= 0, rect('message').bottom <= 400])).toEqual([
    true,
    true,
  ]);
});
