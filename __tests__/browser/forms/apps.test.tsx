// Markup as admin templates have it.
import { near, page, useFixture } from '../harness/page.js';

useFixture();

test('a click on a button at the pane’s edge counts, just after typing', async () => {
  await page.run(() =>
    render(
      <div style={{ height: 400, overflow: 'auto' }}>
        <AutoScrollContainer page>
          <Gap h={376} children={<input id="name" />} />
          <button id="save" style={{ display: 'block', height: 24 }} onClick={() => onEnd('saved')}>
            Save
          </button>
          <Gap h={200} />
        </AutoScrollContainer>
      </div>,
    ),
  );
  await page.click('name');
  await page.press('a');
  await page.click('save');
  expect(await page.atRest(() => results)).toEqual(['saved']);
});

test('a positioned label that has escaped its pane does not pull the document', async () => {
  await page.run(() => {
    render(
      <div id="pane" style={{ height: 590, overflow: 'auto' }}>
        <AutoScrollContainer page>
          <Gap h={800} />
          <label htmlFor="url" style={{ position: 'absolute' }} children="URL" />
          <input id="url" style={{ marginLeft: 50 }} />
          <Gap h={200} />
        </AutoScrollContainer>
      </div>,
    );
    jump(2000, 'pane');
  });
  await page.click('url');
  expect(await page.atRest(() => [document.activeElement.id, scrollY])).toEqual(['url', 0]);
});

test('a picker whose label alone is marked is the first wrong field', async () => {
  await page.run(() => {
    function Form() {
      const [isSent, setIsSent] = React.useState(false);
      return (
        <AutoScrollContainer style={{ height: 400 }} marginTop={0}>
          <form onSubmit={(event) => (event.preventDefault(), setIsSent(true))}>
            <button id="send">Send</button>
            <Gap h={1000} />
            <div style={{ display: 'grid' }}>
              <label id="label" htmlFor="nothing" data-error={isSent} children="Date" />
              <button id="picker" type="button" children="Pick" />
            </div>
            <Gap h={1000} />
            <input aria-invalid={isSent} />
          </form>
        </AutoScrollContainer>
      );
    }
    render(<Form />);
  });
  await page.click('send');
  expect(await page.atRest(() => [document.activeElement.id, topOf('label')])).toEqual([
    'picker',
    near(200, 180),
  ]);
});
