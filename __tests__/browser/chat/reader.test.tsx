import { engine, near, page, useFixture } from '../harness/page.js';
import { defineChat } from './chat.js';

useFixture();
beforeEach(() => page.run(defineChat));

test('sticky day labels add nothing to the reader’s move', async () => {
  await page.run(() => show({ labels: true }));
  await page.atRest(() => jump(900, 'chat'));
  await page.atRest(() => {
    window.writes = 0;
    intercept(Element.prototype, 'scroll', () => writes++);
  });
  await page.wheel(200, 200, -120);
  await page.run(() => until(() => $('chat').scrollTop < 900));
  const [top, writes] = await page.atRest(() => [$('chat').scrollTop, writes]);
  expect(writes).toBe(0);
  // The other drivers scale a turn of the wheel.
  if (engine === 'chromium') expect(top).toBe(780);
});

test.each([
  ['where it was', 800, 800],
  ['at the new end, if it was at its end', 1600, 1800],
])('a chat that is hidden, added to and shown is %s', async (_, from, to) => {
  await page.run(() => show());
  await page.atRest((from) => jump(from, 'chat'), from);
  await page.atRest(() => show({}, { hidden: true }));
  await page.atRest(() => show({ last: 55 }));
  await page.atRest(() => show({}, { hidden: false }));
  expect(await page.atRest(() => $('chat').scrollTop)).toBe(to);
});

test.each(['#chat > div', '#chat'])('it follows growth of the padding of %s', async (selector) => {
  await page.run((selector) => (css(`${selector} { padding-bottom: 60px }`), show()), selector);
  await page.atRest((selector) => css(`${selector} { padding-bottom: 180px }`), selector);
  expect(await page.atRest(() => behind())).toBe(0);
});

test('a selection of blank space alone, as by a double click beside a row, holds nothing', async () => {
  await page.run(() => show({ extra: <pre key="blank" id="blank" children={' \n'} /> }));
  await page.atRest(() => getSelection().selectAllChildren($('blank')));
  await page.atRest(() => show({ last: 60 }));
  expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([0, true]);
});

test('it follows again once a selection is given up for a field', async () => {
  // Well clear of the handles that Firefox hangs below a selection.
  await page.run(() => (html(gap(120) + '<input id="field">'), show()));
  await page.atRest(() => getSelection().selectAllChildren($('row49')));
  await page.run(() => until(() => !getSelection().isCollapsed));
  await page.click('field');
  await page.atRest(() => show({ last: 60 }));
  expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([0, true]);
});

test.each([
  ['stays in view when it opens a long details', 900, false],
  ['does not stop it following when it opens a short one', 100, true],
])('what the reader clicks %s', async (_, height, follows) => {
  await page.run(
    (height) =>
      show({
        extra: (
          <details key="more">
            <summary id="more">More</summary>
            <Gap h={height} />
          </details>
        ),
      }),
    height,
  );
  await page.atRest(() => {});
  await page.click('more');
  expect(await page.atRest(() => [topOf('more') >= 0, state.isAtBottom])).toEqual([true, follows]);
});

test('a wheel that the page takes for itself does not release it', async () => {
  await page.run(() => {
    show();
    $('chat').addEventListener(
      'wheel',
      (event) => (event.preventDefault(), results.push('wheel')),
      { passive: false },
    );
  });
  await page.atRest(() => {});
  await page.wheel(200, 200, -120);
  await page.run(() => until(() => results.length).then(() => show({ last: 60 })));
  expect(await page.atRest(() => behind())).toBe(0);
});

test('a row that is taken out and put back between two frames does not release it', async () => {
  await page.run(() => show());
  await page.atRest(() => (show({ last: 47 }), behind(), show({ last: 52 })));
  expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([0, true]);
});

test('release() stops it following until scrollToBottom', async () => {
  await page.run(() => show());
  await page.atRest(() => (state.release(), grow(200)));
  expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([near(200), false]);
  await page.run(() => (state.scrollToBottom(), grow(400)));
  expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([0, true]);
});
