// The keyboard under RestoreScroll. A document that scrolls by itself is the oracle.
import { near, page, useFixture } from '../harness/page.js';

function defineSite(isShell) {
  const home = location.pathname;
  const follow = (event) => (event.preventDefault(), go(event.currentTarget.pathname));
  const List = () =>
    Array.from({ length: 100 }, (_, n) => (
      <div key={n} id={`row${n}`} style={{ height: 50 }}>
        {options.hasNoLinks && n > 5 && n < 60 ? (
          n
        ) : (
          <a id={`to${n}`} href="/other" onClick={follow} children={n} />
        )}
      </div>
    ));
  window.options = {};
  window.show = () =>
    render(
      <ScrollProvider router={{ route: location.pathname, navigate: go }}>
        <RestoreScroll waitFor={0} />
        <div className="shell">
          <nav id="side">
            <a id="skip" href="#main" children="Skip" />
            <a id="next" href="/other" onClick={follow} children="Next" />
            <ScrollLink id="section" to="row80" offset={60} children="Section" />
            {options.extra}
          </nav>
          <main id="main">
            <div className="bar" children={<a id="in-bar" href="#row0" children="Bar" />} />
            {location.pathname === home ? <List /> : <Gap id="other" h={5000} />}
          </main>
        </div>
      </ScrollProvider>,
    );
  css(`nav { position: fixed; top: 0; width: 150px; max-height: 300px; overflow: auto } nav a { display: block }
    main { margin-left: 150px } .bar { position: sticky; top: 0; height: 60px; background: white }`);
  if (isShell) css('main { height: 100vh; overflow: auto }');
  window.go = (path) => (history.pushState(null, '', path), show());
  addEventListener('popstate', show);
  window.at = () => (isShell ? $('main').scrollTop : scrollY);
  window.read = (top) => jump(top, isShell ? 'main' : undefined);
  window.focused = () => document.activeElement.id || document.activeElement.localName;
  sessionStorage.clear();
  show();
}

async function press(...keys) {
  for (const key of keys) await page.press(key);
  return page.atRest(() => [at(), focused()]);
}

useFixture();

describe('in a shell', () => {
  beforeEach(() => page.run(defineSite, true).then(() => page.run(() => rest())));

  test('after a load the keys scroll the pane, and the first Tab reaches the skip link', async () => {
    expect([
      await press('PageDown'),
      await press('ArrowDown', 'ArrowDown', 'ArrowUp'),
      await press(' ', 'PageDown', 'PageUp'),
      await press('End'),
      await press('Tab'),
    ]).toEqual([
      [525, 'body'],
      [565, 'body'],
      [1090, 'body'],
      [4460, 'body'],
      [4460, 'skip'],
    ]);
  });

  test('after a link in the sidebar they scroll the new page, and the link keeps the focus', async () => {
    await press('Tab', 'Tab', 'Enter');
    expect([await press('PageDown'), await page.run(() => !!$('other'))]).toEqual([
      [525, 'next'],
      true,
    ]);
  });

  test.each([
    ['a text field', () => <input id="x" />, 'End'],
    ['a button', () => <button id="x" />, ' '],
    ['a switch', () => <div id="x" role="switch" tabIndex={0} children="x" />, ' '],
    ['a slider', () => <div id="x" role="slider" tabIndex={0} children="x" />, 'PageDown'],
    ['a handler', () => <button id="x" onKeyDown={(e) => e.preventDefault()} />, 'ArrowDown'],
    ['an editor', () => <div id="x" role="textbox" tabIndex={0} children="x" />, ' '],
    ['a dialog', () => <div role="dialog" children={<button id="x" />} />, 'PageDown'],
    ['a sidebar that scrolls', () => <Gap h={900} children={<button id="x" />} />, 'PageDown'],
  ])('a key that is for %s is left alone', async (_, extra, key) => {
    await page.run(`() => ((options.extra = (${extra})()), show(), $('x').focus())`);
    expect(await press(key)).toEqual([0, 'x']);
  });

  test('so is one that a later listener on the window takes, and one behind a modal', async () => {
    await page.run(() =>
      addEventListener('keydown', (event) => event.key === 'End' && event.preventDefault()),
    );
    await press('End');
    await page.run(() => {
      html('<dialog id="modal">Wait</dialog>');
      $('modal').showModal();
      document.activeElement.blur();
    });
    expect((await press('PageDown'))[0]).toBe(0);
  });

  test('so is an arrow that moves the focus', async () => {
    await page.run(() => {
      $('skip').focus();
      $('side').onkeydown = () => $('next').focus();
    });
    expect(await press('ArrowDown')).toEqual([0, 'next']);
  });

  test('after a click on something that goes away, a key is for the pane only if that was in it', async () => {
    await page.run(() => ((options.extra = <Gap id="long" h={900} />), show()));
    const tops = [];
    for (const parent of ['long', 'row2']) {
      await page.run((parent) => {
        $(parent).insertAdjacentHTML('beforeend', '<b id="more" onclick="this.remove()">More</b>');
      }, parent);
      await page.click('more');
      tops.push((await press('PageDown'))[0]);
    }
    expect(tops).toEqual([0, 525]);
  });

  test('a key that the browser gives to the pane scrolls it once', async () => {
    await page.run(() => $('to0').focus());
    const [top] = await press('PageDown');
    expect(top).toEqual(near(525, 75));
  });
});

describe.each([true, false])('after Back (in a shell: %s)', (isShell) => {
  beforeEach(() => page.run(defineSite, isShell));

  async function leaveAndReturn(onReturn = () => {}) {
    await page.atRest(() => (read(2010), $('to45')?.focus({ preventScroll: true })));
    await page.atRest(() => !!$('to45') || go('/other'));
    if (await page.run(() => !!$('to45'))) await page.press('Enter');
    await page.atRest(() => (history.back(), until(() => !$('other'))));
    await page.atRest(onReturn);
  }

  test('Tab goes on from the first link that is clear of the bar', async () => {
    await leaveAndReturn();
    expect([await press('Tab'), await press('Tab')]).toEqual([
      [2010, 'to41'],
      [2010, 'to42'],
    ]);
  });

  test('with no link in view, Tab goes on to the next one below', async () => {
    await page.run(() => ((options.hasNoLinks = true), show()));
    await leaveAndReturn();
    expect((await press('Tab'))[1]).toBe('to60');
  });

  test('Tab passes over a link that is out of view to the side', async () => {
    await page.run(() => css('#row41 { overflow: auto } #to41 { margin-left: 2000px }'));
    await leaveAndReturn();
    expect(await press('Tab')).toEqual([2010, 'to42']);
  });

  test('Tab goes on from a pager’s button that is in view and has been disabled', async () => {
    await page.atRest(() => {
      read(2010);
      $('row47').insertAdjacentHTML('beforeend', '<button id="pager">Next</button>');
      $('pager').onclick = () => (go('?page=2'), ($('pager').disabled = true));
    });
    await page.click('pager');
    await page.atRest(() => (history.back(), until(() => !location.search)));
    await page.run(() => rest());
    expect(await press('Tab')).toEqual([2010, 'to48']);
  });

  test('a focus that the app has given stands', async () => {
    await leaveAndReturn(() => $('skip').focus());
    expect(await press('Tab')).toEqual([2010, 'next']);
  });

  test('over a link to a section, Tab does not go back to that section', async () => {
    await page.atRest(() => read(2010));
    await page.click('section');
    await page.atRest(() => void history.back());
    await page.run(() => until(() => at() === 2010));
    expect(await press('Tab')).toEqual([2010, 'to41']);
  });
});
