// What Back returns to, over a link or over a page.
import { engine, near, page, useFixture } from '../harness/page.js';

function defineSite() {
  const home = location.pathname;
  window.options = {};
  window.Home = () => ['top', 'a', 'b', 'c'].map((id) => <Gap key={id} id={`s-${id}`} h={3000} />);
  window.Other = () => <Gap id="other" h={5000} />;
  window.Layout = ({ children }) => children;
  window.show = () =>
    render(
      <ScrollProvider router={{ route: location.pathname, navigate: go }} debug={options.debug}>
        {!options.isLeftToBrowser && <RestoreScroll waitFor={options.waitFor ?? 0} />}
        {options.isDoubled && <RestoreScroll panes="#list" />}
        <Layout>{location.pathname === home ? <Home /> : <Other />}</Layout>
      </ScrollProvider>,
    );
  window.go = (path) => (history.pushState(null, '', path), show());
  addEventListener('popstate', show);
  sessionStorage.clear();
}

useFixture();
beforeEach(() => page.run(defineSite));

const back = () =>
  page.atRest(() => {
    const { href } = location;
    history.back();
    return until(() => location.href !== href);
  });
const leaveAndReturn = () => page.atRest(() => go('/other')).then(back);

describe.each([true, false])('left to the browser: %s', (isLeftToBrowser) => {
  beforeEach(() => page.run((given) => void Object.assign(options, given), { isLeftToBrowser }));

  test('Back over a link that cut another short goes to that one’s section', async () => {
    await page.run(() => {
      window.Layout = ({ children }) => [
        <nav key="nav" style={{ position: 'fixed' }}>
          <ScrollLink id="first" to="s-b" offset={50} duration={5000} children="B" />{' '}
          <ScrollLink id="second" to="s-a" children="A" />
        </nav>,
        <div key="page">{children}</div>,
      ];
      show();
    });
    await page.click('first');
    await page.run(() => until(() => scrollY > 20));
    await page.click('second');
    await back();
    expect(await page.atRest(() => topOf('s-b'))).toEqual(near(50));
  });

  test('Back over a link in a menu that opens in the flow goes to the section that was left', async () => {
    await page.run(() => {
      window.Layout = function Layout({ children }) {
        const [isOpen, open] = React.useState(false);
        const link = (id) => (
          <ScrollLink
            id={id}
            to={`s-${id}`}
            offset={50}
            onClick={() => open(false)}
            children={id}
          />
        );
        return (
          <>
            <nav style={{ position: 'sticky', top: 0, background: 'white' }}>
              <button id="menu" style={{ height: 50, width: 50 }} onClick={() => open(true)} />
              {isOpen && (
                <Gap h={200}>
                  {link('a')} {link('b')}
                </Gap>
              )}
            </nav>
            {children}
          </>
        );
      };
      show();
    });
    for (const id of ['menu', 'a', 'menu', 'b'])
      await page.click(id).then(() => page.run(() => rest()));
    await back();
    expect(await page.atRest(() => topOf('s-a'))).toEqual(near(50));
  });
});

test('a second RestoreScroll that comes and goes leaves the first at work', async () => {
  await page.run(() => show());
  for (const isDoubled of [true, false])
    await page.atRest((isDoubled) => ((options.isDoubled = isDoubled), show()), isDoubled);
  await page.atRest(() => jump(2200));
  await page.atRest(() => go('/other'));
  expect(await page.atRest(() => [scrollY, history.scrollRestoration])).toEqual([0, 'manual']);
  await back();
  expect(await page.atRest(() => scrollY)).toBe(2200);
});

test('a shell’s feed is restored though its bars make the document scroll too', async () => {
  await page.run(() => {
    const Feed = Home;
    window.Home = () => (
      <>
        <Gap h={60} />
        <main id="feed" style={{ height: '100vh', overflow: 'auto' }} children={<Feed />} />
        <Gap h={60} />
      </>
    );
    show();
  });
  await page.atRest(() => (jump(60), jump(4000, 'feed')));
  await leaveAndReturn();
  expect(await page.atRest(() => [scrollY, $('feed').scrollTop])).toEqual([60, 4000]);
});

test('a list that stays beside each page keeps its place in a document that scrolls a little', async () => {
  await page.run(() => {
    window.Home = window.Other = () => null;
    window.Layout = () => (
      <main style={{ height: 750 }}>
        <div id="list" style={{ height: 600, overflow: 'auto' }} children={<Gap h={5000} />} />
      </main>
    );
    show();
  });
  await page.atRest(() => jump(2000, 'list'));
  await page.atRest(() => go('/other'));
  expect(await page.atRest(() => $('list').scrollTop)).toBe(2000);
});

test('Back returns to a list as it was last sorted, where the browser has no anchoring', async () => {
  await page.run(() => {
    css('* { overflow-anchor: none }');
    window.rows = Array.from({ length: 100 }, (_, n) => <Gap key={n} id={`row${n}`} h={50} />);
    window.Home = () => [...rows];
    show();
  });
  await page.atRest(() => jump(500));
  await page.atRest(() => (rows.reverse(), show(), document.body.click()));
  await leaveAndReturn();
  expect(await page.atRest(() => scrollY)).toBe(500);
});

describe.each([true, false])('a chat that was read far back (rows with ids: %s)', (hasIds) => {
  async function readAndReturn(first) {
    await page.run((hasIds) => {
      window.first = 0;
      window.Home = () => (
        <StickToBottom id="chat" page={hasIds} style={hasIds ? {} : { height: '100vh' }}>
          {Array.from({ length: 200 - first }, (_, n) => (
            <Gap key={n + first} id={hasIds ? `m${n + first}` : undefined} h={50} />
          ))}
        </StickToBottom>
      );
      show();
    }, hasIds);
    await page.atRest((hasIds) => jump(1000, hasIds ? undefined : 'chat'), hasIds);
    await page.atRest(() => go('/other'));
    await page.run((given) => void (window.first = given), first);
    await back();
    return page.atRest(() => scrollY + $('chat').scrollTop);
  }

  test('comes back at its end if that message is not there', async () => {
    expect(await readAndReturn(140)).toEqual(near(2400));
  });

  test('comes back at that message if it is', async () => {
    expect(await readAndReturn(hasIds ? 10 : 0)).toEqual(near(hasIds ? 500 : 1000));
  });
});

test('of 300 areas that have come and gone, only the latest are stored', async () => {
  const stored = await page.run(async () => {
    await (show(), rest());
    for (let n = 0; n < 300; n++) {
      window.Home = () => (
        <ScrollArea id={`a${n}`} style={{ height: 99 }} children={<Gap h={900} />} />
      );
      show();
      document.body.click();
    }
    render(null);
    const { entries } = JSON.parse(sessionStorage.getItem('react-scroll-kit:positions'));
    return Object.keys(entries[0][1].positions);
  });
  expect(stored).toEqual(['page', ...Array.from({ length: 21 }, (_, n) => `area:a${279 + n}`)]);
});

test('debug says where each page opens, and why', async () => {
  await page.run(() => {
    window.logged = [];
    console.log = (_, line) =>
      / \(\w+, by: /.test(line) && logged.push(line.replace(/^.*? \(/, '('));
    options.debug = true;
    show();
  });
  await page.atRest(() => jump(2200));
  await leaveAndReturn();
  expect(await page.atRest(() => logged.slice(-2))).toEqual([
    '(push, by: app) opens at its top: it is a new page',
    '(traverse, by: app) opens where it was left: the reader has come back to it',
  ]);
});

// Chromium's compositor goes on with a glide while the page is busy, and adds that way to a jump.
if (engine === 'chromium') {
  test('Back in mid-glide stays at the top, though the glide runs on after a long task', async () => {
    await page.atRest(() => {
      window.Layout = ({ children }) => [<ScrollLink key="" id="link" to="s-c" />, children];
      show();
    });
    await page.run(async () => {
      $('link').click();
      await until(() => scrollY > 0);
      history.back();
      await until(() => !location.hash && scrollY === 0);
      for (const end = Date.now() + 400; Date.now() < end;);
      await frames(2);
      jump(200);
    });
    expect(await page.atRest(() => scrollY)).toBe(0);
  });
}
