// When a form may move for the focus, and when it may not.
import { engine, near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css(`* { box-sizing: border-box; font: 16px/20px monospace } label, textarea { display: block }
      input:not([type]), button { height: 30px } header, footer { position: sticky; height: 60px; background: #ddd }
      header { top: 0 } footer { bottom: 0 } textarea, [contenteditable] { width: 400px; padding: 0; border: 0 }`);
    window.show = (content, { bars, ...props } = {}) =>
      render(
        <AutoScrollContainer page {...props}>
          <form>
            {bars && <header children={<input id="above" />} />}
            <Gap h={1500} />
            {content}
            <Gap h={1500} />
            {bars && <footer children={<button id="below" type="button" children="Save" />} />}
          </form>
        </AutoScrollContainer>,
      );
    /** Scrolls until the top of an element is at `top`, and gives the position. */
    window.put = (id, top) => (jump(scrollY + topOf(id) - top), rest().then(() => scrollY));
    window.lines = (length) => Array.from({ length }, (_, n) => `word${n} other${n}`);
  }),
);

const position = () => page.atRest(() => scrollY);

async function clickAt(x, y, times = 1, between = () => {}) {
  await page.moveMouse(x, y);
  for (let count = 0; count < times; count++) {
    await page.mouseDown();
    await page.mouseUp();
    await between();
  }
}

describe('a control that has been pressed stays', () => {
  const choices = () =>
    show(
      <fieldset>
        <legend>Toppings</legend>
        <Gap h={400} />
        <input id="before" type="checkbox" />
        <label id="label" children={[<input key="" id="box" type="checkbox" />, 'Olives']} />
      </fieldset>,
    );

  test.each([
    ['click', 'box'],
    ['click', 'label'],
    ...(engine === 'chromium' ? [['tap', 'box']] : []),
  ])('after a %s on a checkbox (#%s) whose legend is off the top', async (press, id) => {
    await page.run(choices);
    const start = await page.run(() => put('box', 120));
    await page[press](id);
    expect(await page.atRest(() => [$('box').checked, scrollY])).toEqual([true, start]);
  });

  test('and Tab does not go back for that legend either', async () => {
    await page.run(choices);
    const start = await page.run(() => put('box', 120));
    await page.click('before');
    await page.press('Tab');
    expect(await page.atRest(() => [document.activeElement.id, scrollY])).toEqual(['box', start]);
  });

  test.each([
    ['6 px from the bottom', 564, false],
    ['cut by the bottom, that focuses its field', 585, true],
  ])('so three clicks count on a "+" %s', async (_, top, focuses) => {
    await page.run((focuses) => {
      const onClick = () => (
        results.push('+'),
        focuses && $('count').focus({ preventScroll: true })
      );
      show(
        <div>
          <button id="more" type="button" onClick={onClick} children="+" />
          <input id="count" />
        </div>,
      );
    }, focuses);
    await page.run((top) => put('more', top), top);
    await clickAt(10, top + 8, 3, position);
    expect(await page.run(() => results)).toEqual(['+', '+', '+']);
  });

  test('so three clicks count on the toolbar of an editor that the window cuts', async () => {
    await page.run(() => {
      const onClick = () => (results.push('bold'), $('text').focus({ preventScroll: true }));
      show([
        <button key="b" id="bold" type="button" onClick={onClick} children="Bold" />,
        <textarea key="t" id="text" rows={12} />,
      ]);
      return put('bold', 480);
    });
    await clickAt(10, 490, 3, position);
    expect(await page.run(() => results.length)).toBe(3);
  });

  test('when its popup closes, and gives it the focus back', async () => {
    await page.run(() => {
      html(
        '<button id="option" style="position: fixed; top: 200px" onclick="after(200, () => $(`select`).focus({ preventScroll: true }))">One</button>',
      );
      const open = (event) => (event.preventDefault(), $('option').focus());
      show(<button id="select" type="button" role="combobox" onMouseDown={open} children="Pick" />);
    });
    const start = await page.run(() => put('select', -12));
    await clickAt(10, 8);
    await page.click('option');
    await page.run(() => until(() => document.activeElement.id === 'select'));
    expect(await position()).toBe(start);
  });

  // WebKit's driver makes no double click of two clicks.
  if (engine !== 'webkit') {
    test('so a double click selects its word in a text area that the window cuts', async () => {
      await page.run(() =>
        show(<textarea id="text" rows={12} defaultValue={lines(12).join('\n')} />),
      );
      const start = await page.run(() => put('text', 500));
      await page.tab.mouse.click(20, 530, { count: 2, delay: 60 });
      const selected = () =>
        $('text').value.slice($('text').selectionStart, $('text').selectionEnd);
      expect([await page.atRest(selected), await position()]).toEqual(['word1', start]);
    });
  }

  test('in a one-line field that is in view, though it is outside viewMargin', async () => {
    await page.run(() => show(<input id="field" />));
    const start = await page.run(() => put('field', 565));
    await page.click('field');
    await page.press('a');
    expect(await position()).toBe(start);
  });

  test.each(['above', 'below'])('in a sticky bar (#%s)', async (id) => {
    await page.run(() => (show(<Gap id="middle" h={0} />, { bars: true }), put('middle', 0)));
    const start = await position();
    await page.click(id);
    expect(await position()).toBe(start);
  });
});

test('Tab from one sticky bar to the other moves nothing', async () => {
  await page.run(() => (show(<Gap id="middle" h={0} />, { bars: true }), put('middle', 0)));
  const start = await position();
  await page.click('above');
  await page.press('Tab');
  expect(await page.atRest(() => [document.activeElement.id, scrollY])).toEqual(['below', start]);
});

test('Tab shows a field in a frozen column clear of a header', async () => {
  await page.run(() => {
    const frozen = (
      <div key="f" style={{ position: 'sticky', left: 0 }} children={<input id="a" />} />
    );
    show([frozen, <Gap key="g" h={200} />, <input key="b" id="b" />], { bars: true });
    return put('a', 10);
  });
  await page.atRest(() => $('above').focus({ preventScroll: true }));
  await page.press('Tab');
  expect(await page.atRest(() => topOf('a'))).toEqual(near(90));
});

test('Tab leaves viewMargin between a field and a bar', async () => {
  await page.run(() => {
    show([<input key="a" id="a" />, <Gap key="" h={900} />, <input key="b" id="b" />], {
      bars: true,
    });
    return put('a', 300);
  });
  await page.click('a');
  await page.press('Tab');
  expect(await page.atRest(() => rect('b').bottom)).toEqual(near(600 - 60 - 30));
});

describe.each(['input', 'textarea'])('a message that typing brings, in <%s>', (tag) => {
  beforeEach(() =>
    page.run((Tag) => {
      css('#field { display: block; height: 30px }');
      function Field() {
        const [isWrong, setWrong] = React.useState(false);
        const onChange = ({ target }) => setWrong(target.value.includes('x'));
        return (
          <div>
            <Tag id="field" aria-invalid={isWrong} onChange={onChange} />
            {isWrong && <Gap id="message" h={50} children="No x, please" />}
          </div>
        );
      }
      show([<Gap key="g" h={400} children={<input id="before" />} />, <Field key="f" />]);
    }, tag),
  );

  async function tabFrom(top) {
    await page.run((top) => put('before', top), top);
    await page.click('before');
    await page.press('Tab');
    return position();
  }

  test('is shown if Tab has scrolled its field to the edge', async () => {
    const start = await tabFrom(400);
    await page.press('a');
    expect(await position()).toBe(start);
    await page.press('x');
    expect(await page.atRest(() => rect('message').bottom)).toEqual(near(570));
  });

  test('moves nothing if Tab has not scrolled', async () => {
    const start = await tabFrom(135);
    await page.press('x');
    expect(await page.atRest(() => [scrollY, rect('message').bottom])).toEqual([start, near(615)]);
  });

  test('moves nothing once the page has been scrolled', async () => {
    const start = await tabFrom(400);
    await page.run((y) => (jump(y), rest()), start - 10);
    await page.press('x');
    expect(await position()).toBe(start - 10);
  });
});

describe.each([
  [
    'an editor',
    () => (
      <div id="text" contentEditable suppressContentEditableWarning>
        {lines(60).map((line) => (
          <div key={line}>{line}</div>
        ))}
      </div>
    ),
  ],
  ['a text area', () => <textarea id="text" rows={100} defaultValue={lines(60).join('\n')} />],
])('in %s that is taller than the window', (_, build) => {
  /** The caret is on this line of the field, and that has to be between the bars. */
  async function expectLineShown(line) {
    const top = await page.atRest((line) => topOf('text') + line * 20, line);
    expect([line, top]).toEqual([line, near(290, 233)]);
  }

  test('the caret stays between the bars', async () => {
    await page.run(`() => show((${build})(), { bars: true })`);
    await page.run(() => put('text', -100));
    await clickAt(300, 510);
    await expectLineShown(30);
    for (let line = 31; line < 35; line++) {
      await page.press('Enter');
      await expectLineShown(line);
    }
    await page.run(() => put('text', 70 - 34 * 20));
    for (let line = 33; line > 31; line--) {
      await page.press('ArrowUp');
      await expectLineShown(line);
    }
  });
});

describe('the app’s own scrolling stands', () => {
  test.each([
    ['button', 'instant'],
    ['input', 'instant'],
    ['input', 'smooth'],
  ])('when it centres a %s (%s) and focuses it with preventScroll', async (Tag, behavior) => {
    await page.run((Tag) => (show(<Tag id="target" type="button" />), rest()), Tag);
    await page.run((behavior) => {
      $('target').type = $('target').localName === 'input' ? 'text' : 'button';
      $('target').onclick = () => results.push('click');
      $('target').scrollIntoView({ block: 'center', behavior });
      $('target').focus({ preventScroll: true });
    }, behavior);
    expect(await page.atRest(() => topOf('target') + rect('target').height / 2)).toEqual(near(300));
    await page.click('target');
    expect(await page.run(() => results)).toEqual(['click']);
  });

  test('when it focuses a field and then scrolls elsewhere', async () => {
    await page.run(() => (show(<input id="field" />), put('field', 300)));
    await page.run(() => ($('field').focus({ preventScroll: true }), jump(100)));
    expect(await position()).toBe(100);
  });

  test('when Enter has it go to the top, and focus a step that is taller than the window', async () => {
    await page.run(() => {
      const onClick = () => (jump(1200), $('step').focus({ preventScroll: true }));
      show([
        <Gap key="s" id="step" h={900} tabIndex={-1} />,
        <button key="n" id="next" type="button" onClick={onClick} />,
      ]);
      $('next').focus();
    });
    await position();
    await page.press('Enter');
    expect(await position()).toBe(1200);
  });

  test('but a field that it has put under a bar comes out', async () => {
    await page.run(() => (show(<input id="field" />, { bars: true }), rest()));
    await page.run(() => ($('field').scrollIntoView(), $('field').focus({ preventScroll: true })));
    expect(await page.atRest(() => topOf('field'))).toEqual(near(90));
  });
});

test('a popup that gives the focus back does not undo the reader’s scrolling', async () => {
  await page.run(() => {
    html('<input id="popup" style="position: fixed; top: 0; right: 0">');
    return (show(<input id="field" />), put('field', 300));
  });
  await page.click('field');
  await page.run(() => $('popup').focus());
  await page.wheel(600, 300, 600);
  await page.run(() => until(() => topOf('field') < -100));
  const start = await position();
  await page.run(() => $('field').focus({ preventScroll: true }));
  expect(await position()).toBe(start);
});
