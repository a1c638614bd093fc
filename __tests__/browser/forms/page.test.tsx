import { near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css(
      'header, footer { position: sticky; height: 80px; background: white; z-index: 1 } header { top: 0 } footer { bottom: 0 } p { margin: 0 }',
    );
    window.Site = ({ isWrong: startsWrong, link, ...props }) => {
      const [isWrong, setWrong] = React.useState(startsWrong);
      return (
        <>
          <header>
            <ScrollLink id="summary" to="field" onEnd={onEnd} {...link}>
              Enter your email
            </ScrollLink>
          </header>
          <AutoScrollContainer id="box" {...props}>
            <form noValidate onSubmit={(event) => (event.preventDefault(), setWrong(true))}>
              <input id="first" />
              <Gap h={1500} />
              <label id="label" htmlFor="field" style={{ display: 'block' }}>
                Email
              </label>
              {isWrong && <p id="message">Enter your email</p>}
              <input id="field" aria-invalid={isWrong} aria-describedby="message" />
              <Gap h={1500} />
              <button id="send">Send</button>
            </form>
          </AutoScrollContainer>
          <Gap h={300} />
          <footer />
        </>
      );
    };
    window.isClear = () =>
      ['label', 'message', 'field'].every((id) => topOf(id) >= 80 && rect(id).bottom <= 520);
  }),
);

test('it is a plain block, and does not move the page as it mounts', async () => {
  const seen = await page.run(async () => {
    html(gap(3000));
    jump(300);
    document.documentElement.style.overflowAnchor = 'none';
    render(<Site page />);
    await rest();
    return [scrollY, getComputedStyle($('box')).overflowY, topOf('first') - topOf('box')];
  });
  expect(seen).toEqual([300, 'visible', near(0, 4)]);
});

test('a margin is a fraction of the window', async () => {
  await page.run(() => render(<Site page marginTop={0.5} />));
  expect(await page.atRest(() => topOf('first'))).toEqual(near(380, 4));
});

test('a failed submit shows the label, the message and the field, clear of the bars', async () => {
  await page.run(() => (render(<Site page />), jump(9999)));
  await page.atRest(() => 0);
  await page.click('send');
  await page.run(() => until(() => document.activeElement.id === 'field'));
  expect(await page.atRest(() => isClear())).toBe(true);
});

test('Tab shows the next field clear of the bars', async () => {
  await page.run(() => (render(<Site page isWrong />), $('first').focus()));
  await page.press('Tab');
  expect(await page.atRest(() => [document.activeElement.id, isClear()])).toEqual(['field', true]);
});

test('the focused field rises above the keyboard', async () => {
  const bottom = await page.run(async () => {
    render(<Site page />);
    $('field').focus();
    await rest();
    jump(scrollY + topOf('field') - 450);
    await rest();
    Object.defineProperty(visualViewport, 'height', { value: 300 });
    visualViewport.dispatchEvent(new Event('resize'));
    await rest();
    return rect('field').bottom;
  });
  expect(bottom).toEqual(near(285));
});

describe.each([
  ['on the page', { page: true }],
  ['in a box', { style: { height: 420 } }],
])('an error summary’s link to a field %s', (_, props) => {
  test.each([{}, { offset: 'auto' }, { offset: 80 }])(
    'shows its label and message, with %j',
    async (link) => {
      await page.run((props, link) => render(<Site isWrong link={link} {...props} />), props, link);
      await page.click('summary');
      await page.run(() => until(() => results.length));
      expect(await page.atRest(() => [results, document.activeElement.id, isClear()])).toEqual([
        ['arrived'],
        'field',
        true,
      ]);
    },
  );
});

test('in a shell it keeps viewMargin inside the pane', async () => {
  await page.run(() => {
    css('#root { height: 100vh; overflow: auto } #root > header, #root > footer { display: none }');
    render(<Site page viewMargin={{ top: 0.1 }} />);
    jump(9999, 'root');
  });
  await page.atRest(() => 0);
  await page.click('send');
  await page.run(() => until(() => document.activeElement.id === 'field'));
  expect(await page.atRest(() => [topOf('label'), scrollY])).toEqual([near(60), 0]);
});
