/** @fixture __tests__/libraries/fixtures/formMarks.jsx */
// The table of libraries in docs/guides/long-form.md. Each selector is read from there.
import { readFileSync } from 'node:fs';
import { page, useFixture } from '../browser/harness/page.js';

const selectorFor = (library) =>
  new RegExp(`^\\| ${library} +\\| \`(.+?)\``, 'm').exec(
    readFileSync('docs/guides/long-form.md', 'utf8'),
  )[1];

useFixture();
beforeEach(() =>
  page.run(() => {
    window.Page = function Page({ Part, ...props }) {
      const [isWrong, setWrong] = React.useState(false);
      return (
        <AutoScrollContainer page {...props}>
          <form noValidate onSubmit={(event) => (event.preventDefault(), setWrong(true))}>
            <Gap h={800} />
            <div id="part" children={<Part isWrong={isWrong} />} />
            <Gap h={1500} />
            <button id="send">Send</button>
          </form>
        </AutoScrollContainer>
      );
    };
  }),
);

/** Submits from the end of the page and from its top. All of #part has to be seen, with the focus in it. */
async function expectShownTwice(focused = 'input') {
  for (const start of [9999, 0]) {
    await page.atRest((start) => jump(start), start);
    if (start) await page.click('send');
    else await page.run(() => ($('send').focus({ preventScroll: true }), $('send').click()));
    await page.run(
      (focused) => until(() => document.activeElement.matches(`#part ${focused}`)),
      focused,
    );
    const texts = await page.atRest(() =>
      [...$('part').querySelectorAll('*')]
        .filter(
          (each) =>
            !each.children.length && /Name|Needed/.test(each.textContent) && rect(each).height > 2,
        )
        .map((each) => [each.textContent, topOf(each) >= 0 && rect(each).bottom <= innerHeight]),
    );
    expect(Object.fromEntries(texts)).toEqual({ Name: true, Needed: true });
  }
}

test.each([
  [
    'React-Bootstrap',
    'a text field',
    ({ isWrong }) => (
      <Bootstrap.Form.Group controlId="name">
        <style children={Bootstrap.css} />
        <Bootstrap.Form.Label>Name</Bootstrap.Form.Label>
        <Bootstrap.Form.Control isInvalid={isWrong} />
        <Bootstrap.Form.Control.Feedback type="invalid">Needed</Bootstrap.Form.Control.Feedback>
      </Bootstrap.Form.Group>
    ),
  ],
  [
    'React-Bootstrap',
    'a checkbox',
    ({ isWrong }) => (
      <>
        <style children={Bootstrap.css} />
        <Bootstrap.Form.Check
          id="name"
          label="Name"
          isInvalid={isWrong}
          feedback="Needed"
          feedbackType="invalid"
        />
      </>
    ),
  ],
  [
    'MUI',
    'radio buttons',
    ({ isWrong }) => (
      <Mui.FormControl error={isWrong}>
        <Mui.FormLabel>Name</Mui.FormLabel>
        <Mui.RadioGroup>
          {['a', 'b', 'c'].map((value) => (
            <Mui.FormControlLabel key={value} value={value} label={value} control={<Mui.Radio />} />
          ))}
        </Mui.RadioGroup>
        <Mui.FormHelperText>{isWrong && 'Needed'}</Mui.FormHelperText>
      </Mui.FormControl>
    ),
  ],
  [
    'MUI',
    'a checkbox',
    ({ isWrong }) => (
      <Mui.FormControl error={isWrong}>
        <Mui.FormControlLabel label="Name" control={<Mui.Checkbox />} />
        <Mui.FormHelperText>{isWrong && 'Needed'}</Mui.FormHelperText>
      </Mui.FormControl>
    ),
  ],
  [
    'MUI',
    'a text field',
    ({ isWrong }) => (
      <Mui.TextField label="Name" error={isWrong} helperText={isWrong && 'Needed'} />
    ),
  ],
  [
    'Mantine',
    'a switch',
    ({ isWrong }) => (
      <Mantine.Provider children={<Mantine.Switch label="Name" error={isWrong && 'Needed'} />} />
    ),
  ],
])('%s: %s is shown with the guide’s selector', async (library, _, Part) => {
  const props = `{ Part: ${Part}, invalidSelector: ${JSON.stringify(selectorFor(library))} }`;
  await page.run(`() => render(React.createElement(Page, ${props}))`);
  await expectShownTwice();
});

test.each(['Text', 'Radio'])(
  'Ant Design Pro: its %s is shown with the guide’s selector',
  async (kind) => {
    await page.run(
      (kind, invalidSelector) => {
        const Field = kind === 'Text' ? Pro.Text : Pro.Radio.Group;
        const rules = [{ required: true, message: 'Needed' }];
        render(
          <AutoScrollContainer page invalidSelector={invalidSelector}>
            <Pro.Form autoFocusFirstInput={false} submitter={{ submitButtonProps: { id: 'send' } }}>
              <Gap h={800} />
              <div id="part">
                <Field name="name" label="Name" rules={rules} options={['a', 'b']} />
              </div>
              <Gap h={1500} />
            </Pro.Form>
          </AutoScrollContainer>,
        );
      },
      kind,
      selectorFor('Ant Design and its Pro'),
    );
    await expectShownTwice();
  },
);

test('Formik’s Form, which always has an action, shows the same error each time', async () => {
  await page.run(() =>
    render(
      <Formik.Root
        initialValues={{ name: '' }}
        validate={() => ({ name: 'Needed' })}
        onSubmit={onEnd}
      >
        {({ errors }) => (
          <AutoScrollContainer page asChild>
            <Formik.Form>
              <Gap h={800} />
              <div id="part">
                <label htmlFor="name">Name</label>
                <Formik.Field id="name" name="name" aria-invalid={!!errors.name} />
                <p>{errors.name}</p>
              </div>
              <Gap h={1500} />
              <button id="send" type="submit">
                Send
              </button>
            </Formik.Form>
          </AutoScrollContainer>
        )}
      </Formik.Root>,
    ),
  );
  await expectShownTwice();
});

test('a MUI Alert for the whole form is shown and focused itself', async () => {
  await page.run(() => {
    const Part = ({ isWrong }) =>
      isWrong && (
        <Mui.Alert severity="error" onClose={onEnd}>
          <b>Name</b>
          <p>Needed</p>
        </Mui.Alert>
      );
    render(<Page Part={Part} invalidSelector="[role=alert]" />);
  });
  await expectShownTwice('[role=alert]');
});

test('a wrong field in a closed MUI Accordion is opened by its useReveal, and shown', async () => {
  await page.run(() => {
    function Part({ isWrong }) {
      const [isOpen, setOpen] = React.useState(false);
      useReveal((id) => (id === 'name' && setOpen(true), id === 'name'));
      return (
        <Mui.Accordion expanded={isOpen}>
          <Mui.AccordionSummary>More</Mui.AccordionSummary>
          <Mui.AccordionDetails>
            <Gap h={700} />
            <Mui.TextField
              id="name"
              label="Name"
              error={isWrong}
              helperText={isWrong && 'Needed'}
            />
          </Mui.AccordionDetails>
        </Mui.Accordion>
      );
    }
    render(<Page Part={Part} />);
  });
  await expectShownTwice();
});

test.each([undefined, { top: 0 }])(
  'Shift+Tab shows the floating label of an empty MUI field clear of a bar (viewMargin %j)',
  async (viewMargin) => {
    await page.run((viewMargin) => {
      html('<header style="position: fixed; inset: 0 0 auto; height: 80px"></header>');
      const Part = () => [
        <Mui.TextField key="a" id="name" label="Name" />,
        <Gap key="" h={200} />,
        <input key="b" id="next" />,
      ];
      render(<Page Part={Part} viewMargin={viewMargin ?? undefined} />);
      jump(790);
    }, viewMargin);
    await page.click('next');
    await page.tab.keyboard.down('Shift');
    await page.press('Tab');
    await page.tab.keyboard.up('Shift');
    await page.run(() => until(() => topOf('name-label') < topOf('name') - 8));
    expect(await page.atRest(() => topOf('name-label'))).toBeGreaterThanOrEqual(79);
  },
);
