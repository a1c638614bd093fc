import { engine, near, page, useFixture, withCode } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css(
      'nav { position: fixed; top: 100px; right: 40px } header { position: sticky; top: 0; height: 80px }',
    );
    window.show = (links, props) =>
      render(
        <ScrollProvider anchors offset="auto" onEnd={onEnd} {...props}>
          <header />
          <nav>{links}</nav>
          <Gap h={2000} />
          <Gap id="t" h={2000} />
        </ScrollProvider>,
      );
    window.Html = ({ html }) => <div id="html" dangerouslySetInnerHTML={{ __html: html }} />;
  }),
);

async function follow(id = 'link', target = 't') {
  await page.run(() => void results.splice(0));
  await page.click(id);
  await page.run(() => until(() => results.length));
  return page.atRest((id) => [topOf(id), location.hash, document.activeElement.id], target);
}

test.each([
  [
    'rendered by React',
    () =>
      show(
        <a id="link" href="#t">
          Go
        </a>,
      ),
  ],
  ['in dangerouslySetInnerHTML', () => show(<Html html='<a href="#t"><b id="link">Go</b></a>' />)],
  [
    'added later',
    () => (show(<Html html="" />), void ($('html').innerHTML = '<a id="link" href="#t">Go</a>')),
  ],
  [
    'with the full URL of this page',
    () =>
      show(
        <a id="link" href={`${location.href}#t`}>
          Go
        </a>,
      ),
  ],
  [
    'in a portal',
    () =>
      show(
        createPortal(
          <nav>
            <a id="link" href="#t">
              Go
            </a>
          </nav>,
          document.body,
        ),
      ),
  ],
  ['outside React', () => (show(), html('<nav><a id="link" href="#t">Go</a></nav>'))],
  [
    'whose click is stopped on its way',
    () =>
      show(
        <p onClick={(event) => event.stopPropagation()}>
          <a id="link" href="#t">
            Go
          </a>
        </p>,
      ),
  ],
])('an anchor %s lands clear of the header', async (_, set) => {
  await page.run(set);
  expect(await follow()).toEqual([near(80), '#t', 't']);
});

test('a footnote and its way back', async () => {
  await page.run(() => {
    const text = `${gap(900)}<a id="ref" href="#note">1</a>${gap(3000)}<p id="note">A note <a id="back" href="#ref">↩</a></p>${gap(900)}`;
    render(
      <ScrollProvider anchors offset={50} onEnd={onEnd}>
        <Html html={text} />
      </ScrollProvider>,
    );
    jump(600);
  });
  expect(await follow('ref', 'note')).toEqual([near(50), '#note', 'note']);
  expect(await follow('back', 'ref')).toEqual([near(50), '#ref', 'ref']);
});

test('what is prevented, modified, or not a link to a section of this page is left alone', async () => {
  await withCode();
  const taken = await page.run(() => {
    const links = {
      download: { download: true },
      target: { target: '_blank' },
      prevented: { onClick: (event) => event.preventDefault() },
      modified: {},
      elsewhere: { href: '/other#t' },
      route: { href: '#/route' },
      plain: {},
    };
    show(
      Object.entries(links).map(([id, props]) => <a key={id} id={id} href="#t" {...props} />),
      { smooth: false },
    );
    return Object.keys(links).filter((id) => {
      // This comes after the kit's own listener, and keeps the browser from going anywhere.
      const stop = () =>
        addEventListener('click', (event) => event.preventDefault(), { once: true });
      $(id).addEventListener('click', stop);
      $(id).dispatchEvent(
        new MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey: id === 'modified' }),
      );
      return results.splice(0).length;
    });
  });
  expect(taken).toEqual(['plain']);
});

test('a ScrollLink keeps its own options, and lands once', async () => {
  await page.run(() =>
    show(
      <ScrollLink id="link" to="t" offset={200}>
        Go
      </ScrollLink>,
    ),
  );
  expect(await follow()).toEqual([near(200), '#t', 't']);
  expect(await page.run(() => results)).toEqual(['arrived']);
});

test('the nearest provider decides, and can turn it off', async () => {
  await page.run(() =>
    show(
      <>
        <ScrollProvider offset={150}>
          <Html html='<a id="inner" href="#t">Inner</a>' />
        </ScrollProvider>
        <ScrollProvider anchors={false}>
          <a id="off" href="#t">
            Off
          </a>
        </ScrollProvider>{' '}
        <a id="link" href="#t">
          Outer
        </a>
      </>,
    ),
  );
  expect([(await follow('inner'))[0], (await follow())[0]]).toEqual([near(150), near(80)]);
  await page.click('off');
  await page.run(() => until(() => topOf('t') < 1));
  expect(await page.atRest(() => results)).toEqual(['arrived']);
});

test('without it, or once the provider has gone, an anchor is the browser’s', async () => {
  await page.run(
    () => (
      show(),
      show(
        <a id="link" href="#t">
          Go
        </a>,
        { anchors: undefined },
      )
    ),
  );
  await page.click('link');
  expect(await page.atRest(() => [topOf('t'), results])).toEqual([near(0), []]);
});

test.each(['submit', 'reset', 'button'])(
  'a %s button inside a link does what it does in a plain anchor',
  async (type) => {
    const seen = [];
    for (const anchors of [false, true]) {
      await page.run(
        (type, anchors) => {
          history.replaceState(null, '', location.pathname);
          window.heard = [];
          const hear = (event) => (event.preventDefault(), heard.push(event.type));
          const button = <button id="inner" type={type} children="Send" />;
          show(<form onSubmit={hear} onReset={hear} children={<a href="#t">{button}</a>} />, {
            anchors,
          });
        },
        type,
        anchors,
      );
      await page.click('inner');
      seen.push(await page.atRest(() => [heard, location.hash]));
    }
    expect(seen[1]).toEqual(seen[0]);
  },
);

// WebKit's driver has no touch.
if (engine !== 'webkit') {
  test('a tap on "Load more" does not end the wait for a target', async () => {
    await page.run(() => {
      const load = () => html(gap(2000, 'late'));
      show(
        <>
          <ScrollLink id="link" to="late" children="Late" />
          <button id="more" onClick={load} children="Load more" />
        </>,
      );
    });
    await page.click('link');
    await page.tap('more');
    await page.run(() => until(() => results.length));
    expect(await page.atRest(() => [results, topOf('late')])).toEqual([['arrived'], near(0, 80)]);
  });
}
