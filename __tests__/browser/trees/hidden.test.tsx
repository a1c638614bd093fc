// Every feature that holds a position or a subscription, in StrictMode. A plain div is the oracle.
import { near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    const style = { height: 400, width: 300, overflow: 'auto' };
    const rows = Array.from({ length: 60 }, (_, row) => <Gap key={row} id={`row${row}`} h={40} />);
    window.PANES = {
      'a plain div': () => (
        <div id="pane" style={style}>
          {rows}
        </div>
      ),
      StickToBottom: () => (
        <StickToBottom id="pane" style={style}>
          {rows}
        </StickToBottom>
      ),
      'StickToBottom with initial and turn': () => (
        <StickToBottom id="pane" initial="row5" turn="row57" style={style}>
          {rows}
        </StickToBottom>
      ),
      AutoScrollContainer: () => (
        <AutoScrollContainer id="pane" style={style} marginTop={0} scrollPos={{ scrollY: 0.1 }}>
          {rows}
        </AutoScrollContainer>
      ),
      Scrollable: () => (
        <Scrollable initialY={100}>
          {({ scrollRef }) => (
            <div id="pane" ref={scrollRef} style={style}>
              {rows}
            </div>
          )}
        </Scrollable>
      ),
      KeepInView: () => (
        <div id="pane" style={style}>
          {rows}
          <KeepInView when>Last</KeepInView>
        </div>
      ),
      ScrollArea: () => (
        <>
          <RestoreScroll waitFor={0} />
          <ScrollArea id="pane" style={style}>
            {rows}
          </ScrollArea>
        </>
      ),
    };

    const never = new Promise(() => {});
    const Gate = ({ isShut }) => void (isShut && React.use(never));
    window.hide = (by, isHidden, children) =>
      render(
        by === 'Activity' ? (
          <React.Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</React.Activity>
        ) : (
          <React.Suspense fallback={<p>Loading</p>}>
            {children}
            <Gate isShut={isHidden} />
          </React.Suspense>
        ),
      );
    window.whileHidden = async (by, children, act) => {
      hide(by, true, children);
      await rest();
      await act?.();
      await rest();
      hide(by, false, children);
      await rest();
    };
  }),
);

const PANES = [
  'a plain div',
  'StickToBottom',
  'StickToBottom with initial and turn',
  'AutoScrollContainer',
  'Scrollable',
  'KeepInView',
  'ScrollArea',
];

describe.each(['Activity', 'Suspense'])('hidden by %s and shown again', (by) => {
  test.each(PANES)('%s is where the reader left it', async (name) => {
    const top = await page.run(
      async (by, name) => {
        const pane = React.createElement(PANES[name]);
        hide(by, false, pane);
        await frames(5);
        jump(800, 'pane');
        await rest();
        await whileHidden(by, pane);
        return $('pane').scrollTop;
      },
      by,
      name,
    );
    expect(top).toEqual(near(800));
  });

  test('a chat that was following has caught up, and follows on', async () => {
    const behind = await page.run(async (by) => {
      const chat = (
        <StickToBottom id="pane" style={{ height: 400 }}>
          <Gap id="rows" h={2000} />
        </StickToBottom>
      );
      hide(by, false, chat);
      await rest();
      await whileHidden(by, chat, () => ($('rows').style.height = '2500px'));
      const first = 2100 - $('pane').scrollTop;
      $('rows').style.height = '3000px';
      await frames(3);
      return [first, 2600 - $('pane').scrollTop];
    }, by);
    expect(behind).toEqual([0, 0]);
  });

  test('spies, state and headings have caught up, and go on', async () => {
    const seen = await page.run(async (by) => {
      html(`<h2 id="a" style="height:2000px;margin:0">A</h2>${gap(2000, 'b')}`);
      css('#root { position: fixed }');
      function Watchers() {
        const active = useScrollSpy(['a', 'b']);
        const y = useScrollState({ select: (state) => state.scrollY });
        const links = ['a', 'b'].map((to) => (
          <ScrollLink key={to} to={to} spy activeClassName={to} />
        ));
        return (
          <nav id="nav" title={[active, y, useHeadings().length].join()}>
            {links}
          </nav>
        );
      }
      const read = () => [$('nav').title, ...[...document.links].map((link) => link.className)];
      const watchers = <Watchers />;
      hide(by, false, watchers);
      await rest();
      await whileHidden(by, watchers, () => (html('<h2>More</h2>'), jump(2100)));
      const shown = read();
      jump(10);
      await rest();
      return [shown, read()];
    }, by);
    expect(seen).toEqual([
      ['b,2100,2', '', 'b'],
      ['a,10,2', 'a', ''],
    ]);
  });

  test('a provider does not land on the hash a second time', async () => {
    const top = await page.run(async (by) => {
      history.replaceState(null, '', '#t');
      css('#root { position: fixed }');
      html(gap(2000) + gap(2000, 't'));
      const provider = <ScrollProvider settle={0} />;
      hide(by, false, provider);
      await until(() => scrollY);
      jump(800);
      await whileHidden(by, provider);
      return scrollY;
    }, by);
    expect(top).toBe(800);
  });
});

test.each(PANES)('%s stays where the reader has scrolled it before hydration', async (name) => {
  const top = await page.run(async (name) => {
    const pane = <React.StrictMode>{React.createElement(PANES[name])}</React.StrictMode>;
    html(`<div id="app">${renderToString(pane)}</div>`);
    jump(800, 'pane');
    await frames(2);
    hydrateRoot($('app'), pane);
    await until(() => Object.keys($('pane')).length);
    await rest();
    return $('pane').scrollTop;
  }, name);
  expect(top).toEqual(near(800));
});

test('under a router, one handler opens an Activity tab and scrolls to an id in it', async () => {
  await page.run(() => {
    function Tabs() {
      const [isOpen, setOpen] = React.useState(false);
      const scrollTo = useScrollTo();
      return (
        <>
          <button id="open" onClick={() => (setOpen(true), scrollTo('#t', { onEnd }))}>
            Open
          </button>
          <React.Activity mode={isOpen ? 'visible' : 'hidden'}>
            <Gap h={2000} />
            <Gap id="t" h={900} />
          </React.Activity>
        </>
      );
    }
    render(
      <ScrollProvider router={{ route: '', navigate: onEnd }}>
        <Tabs />
      </ScrollProvider>,
    );
    return until(() => $('t'));
  });
  await page.click('open');
  await page.run(() => until(() => results.length));
  expect(await page.atRest(() => [results, topOf('t')])).toEqual([['arrived'], near(0)]);
});

test('useScrollSpy works in an iframe that React fills by a portal', async () => {
  const active = await page.run(async () => {
    html('<iframe id="frame" srcdoc="<!doctype html><body>" style="height:300px"></iframe>');
    await new Promise((loaded) => ($('frame').onload = loaded));
    const view = $('frame').contentWindow;
    function Spy() {
      window.active = useScrollSpy(['a', 'b'], { container: view });
      return createPortal(
        <>
          <Gap id="a" h={1000} />
          <Gap id="b" h={1000} />
        </>,
        view.document.body,
      );
    }
    render(<Spy />);
    view.scrollTo(0, 1200);
    await until(() => window.active === 'b');
    return window.active;
  });
  expect(active).toBe('b');
});
