/** @fixture __tests__/libraries/fixtures/wizards.jsx */
import { page, useFixture } from '../browser/harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    const Body = ({ children }) => <AutoScrollContainer page>{children}</AutoScrollContainer>;
    const buttons = (onNext) => (
      <>
        <button id="help" type="button">
          Help
        </button>
        <button id="next" type="button" onClick={onNext}>
          Next
        </button>
      </>
    );
    window.layouts = {
      pane: ({ onNext, children }) => (
        <main id="pane" style={{ height: '100vh', overflow: 'auto' }}>
          <Body>
            {children}
            {buttons(onNext)}
          </Body>
        </main>
      ),
      dialog: ({ onNext, children }) => (
        <Radix.Dialog.Root open>
          <Radix.Dialog.Portal>
            <Radix.Dialog.Content
              aria-describedby={undefined}
              style={{ position: 'fixed', inset: 50 }}
            >
              <Radix.Dialog.Title tabIndex={0}>Join</Radix.Dialog.Title>
              <div id="pane" style={{ maxHeight: 350, overflow: 'auto' }}>
                <Body>{children}</Body>
              </div>
              {buttons(onNext)}
            </Radix.Dialog.Content>
          </Radix.Dialog.Portal>
        </Radix.Dialog.Root>
      ),
    };
    window.Field = ({ error, ...props }) => (
      <form>
        <Gap h={400} />
        <label htmlFor="field" style={{ display: 'block' }}>
          Email
        </label>
        <input id="field" aria-invalid={!!error} {...props} />
        {error && <p>{error}</p>}
        <Gap h={1500} />
      </form>
    );
    window.check = (value) => (value?.includes('@') ? undefined : 'Not an address');
    window.isShown = (id) =>
      document.activeElement.matches(`#${id}, #${id} *`) &&
      topOf(document.querySelector(`[for=${id}]`)) >= topOf('pane') &&
      rect(id).bottom <= rect('pane').bottom;
  }),
);

const forms = {
  'react-hook-form': ({ Layout, onBlur }) => {
    const { register, trigger, formState } = useForm({ mode: onBlur ? 'onBlur' : 'onSubmit' });
    return (
      <Layout onNext={() => trigger()}>
        <Field
          error={formState.errors.email?.message}
          {...register('email', { validate: check })}
        />
      </Layout>
    );
  },
  Formik: ({ Layout, onBlur }) => {
    const formik = useFormik({
      initialValues: { email: '' },
      validateOnBlur: onBlur,
      validateOnChange: false,
      validate: ({ email }) => (check(email) ? { email: check(email) } : {}),
      onSubmit() {},
    });
    return (
      <Layout onNext={formik.submitForm}>
        <Field error={formik.errors.email} {...formik.getFieldProps('email')} />
      </Layout>
    );
  },
  'Ant Design': ({ Layout, onBlur }) => {
    const [form] = Ant.Form.useForm();
    return (
      <Layout onNext={() => form.submit()}>
        <Ant.Form form={form} layout="vertical" validateTrigger={onBlur ? 'onBlur' : []}>
          <Gap h={400} />
          <Ant.Form.Item name="field" label="Email" rules={[{ required: true, pattern: /@/ }]}>
            <Ant.Input />
          </Ant.Form.Item>
          <Gap h={1500} />
        </Ant.Form>
      </Layout>
    );
  },
};

async function clickAtEnd(id) {
  await page.atRest(() => jump(9999, 'pane'));
  await page.click(id);
}

async function expectShown(id) {
  await page.run((id) => until(() => isShown(id)), id);
  expect(await page.atRest((id) => isShown(id), id)).toBe(true);
}

describe.each(Object.keys(forms).flatMap((name) => ['pane', 'dialog'].map((at) => [name, at])))(
  'with %s in a %s',
  (name, layout) => {
    const show = (onBlur) =>
      page.run(
        `() => render(React.createElement(${forms[name]}, { Layout: layouts.${layout}, onBlur: ${onBlur} }))`,
      );
    const type = async () => {
      await page.atRest(() => $('field').focus());
      await page.press('a');
    };

    test('a Next button that is no submit button shows the wrong field, each time', async () => {
      await show(false);
      for (let count = 0; count < 2; count++) {
        await clickAtEnd('next');
        await expectShown('field');
      }
    });

    test('Next shows the wrong field when the reader has just left it', async () => {
      await show(false);
      await type();
      await clickAtEnd('next');
      await expectShown('field');
    });

    test('a field that is marked for being left for a Help button moves nothing', async () => {
      await show(true);
      await type();
      await clickAtEnd('help');
      await page.run(() => until(() => $('field').ariaInvalid === 'true'));
      expect(await page.atRest(() => [document.activeElement.id, topOf('field') < 0])).toEqual([
        'help',
        true,
      ]);
    });
  },
);

test('a slow check of a field that was left for a Help button moves nothing', async () => {
  await page.run(() => {
    function Form() {
      const { register, formState } = useForm({ mode: 'onBlur' });
      const validate = () => new Promise((done) => after(200, () => done('Taken')));
      return (
        <layouts.pane>
          <Field error={formState.errors.email?.message} {...register('email', { validate })} />
        </layouts.pane>
      );
    }
    render(<Form />);
    $('field').focus();
  });
  await clickAtEnd('help');
  await page.run(() => until(() => $('field').ariaInvalid === 'true'));
  expect(await page.atRest(() => document.activeElement.id)).toBe('help');
});

test('the first wrong field in the document is shown, though react-hook-form focuses a later one', async () => {
  await page.run(() => {
    function Form() {
      const { register, handleSubmit, formState } = useForm();
      const propsOf = (id) => ({
        id,
        'aria-invalid': !!formState.errors[id],
        ...register(id, { required: true }),
      });
      const later = propsOf('later');
      return (
        <layouts.pane>
          <form onSubmit={handleSubmit(() => {})}>
            <label htmlFor="field">Email</label>
            <input {...propsOf('field')} />
            <Gap h={1000} />
            <input {...later} />
            <Gap h={1000} />
            <button id="send">Send</button>
          </form>
        </layouts.pane>
      );
    }
    render(<Form />);
  });
  for (let count = 0; count < 2; count++) {
    await clickAtEnd('send');
    await expectShown('field');
  }
});

test('an Ant Design radio group in its Modal is shown with its label after OK', async () => {
  await page.run(() => {
    function Form() {
      const [form] = Ant.Form.useForm();
      return (
        <Ant.Modal open onOk={() => form.submit()} okButtonProps={{ id: 'ok' }} transitionName="">
          <div id="pane" style={{ maxHeight: 300, overflow: 'auto' }}>
            <AutoScrollContainer page>
              <Ant.Form form={form} layout="vertical">
                <Gap h={400} />
                <Ant.Form.Item name="plan" label="Plan" rules={[{ required: true }]}>
                  <Ant.Radio.Group options={['Free', 'Team']} />
                </Ant.Form.Item>
                <Gap h={1500} />
              </Ant.Form>
            </AutoScrollContainer>
          </div>
        </Ant.Modal>
      );
    }
    render(<Form />);
  });
  await clickAtEnd('ok');
  await expectShown('plan');
});
