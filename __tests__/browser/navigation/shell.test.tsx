// An app shell: the document stays still, and a pane scrolls.
import { near, page, useFixture } from '../harness/page.js';

function defineShell() {
  window.Shell = ({ children, as: Pane = 'main', ...props }) => (
    <ScrollProvider onEnd={onEnd} {...props}>
      <div style={{ display: 'flex', flexDirection: 'column', height: '100vh' }}>
        <header style={{ height: 60 }}>{children}</header>
        <Pane id="pane" style={{ flex: 1, minHeight: 0, overflow: 'auto' }}>
          <Gap h={2000} />
          <Gap id="t" h={2000} />
        </Pane>
      </div>
    </ScrollProvider>
  );
}

useFixture();
beforeEach(() => page.run(defineShell));

describe.each(['main', 'div'])('in a <%s> that scrolls', (as) => {
  test.each(['top', 'hash', 'elevator'])('the way to the top (%s) moves the pane', async (id) => {
    await page.run((as) => {
      const Elevator = () => (
        <button id="elevator" onClick={useElevator({ duration: 100 }).startElevating}>
          Up
        </button>
      );
      render(
        <Shell as={as}>
          <ScrollLink id="top" href="#TOP" children="Top" />{' '}
          <ScrollLink id="hash" href="#" children="Hash" /> <Elevator />
        </Shell>,
      );
      jump(1500, 'pane');
    }, as);
    await page.click(id);
    expect(await page.atRest(() => $('pane').scrollTop)).toBe(0);
  });
});

test.each([
  ['reaches the bottom of the window is the page', '100vh', 0],
  ['ends with a short page is only a list', '400px', 500],
])('a pane that fills most of a <main> which %s', async (_, height, top) => {
  await page.run((height) => {
    render(
      <main style={{ display: 'flex', flexDirection: 'column', marginLeft: 350, height }}>
        <ScrollLink id="up" to="top" style={{ height: 120 }} children="Top" />
        <div id="pane" style={{ flex: 1, overflow: 'auto' }} children={<Gap h={2000} />} />
      </main>,
    );
    jump(500, 'pane');
  }, height);
  await page.click('up');
  expect(await page.atRest(() => $('pane').scrollTop)).toBe(top);
});

test('a page that is opened at a hash lands in the pane, and so does its reload', async () => {
  const landed = async () => {
    await page.run(defineShell);
    await page.run(() => render(<Shell offset={20} />));
    return page.atRest(() => [topOf('t'), scrollY]);
  };
  await page.open('/#t');
  expect(await landed()).toEqual([near(80), 0]);
  await page.run(() => void after(0, () => location.reload()));
  while (await page.run(() => !window.React || !!window.Shell).catch(() => true));
  expect(await landed()).toEqual([near(80), 0]);
});

test.each([
  ['scrollToPosition', () => (render(<Shell />), void scrollToPosition({ y: 500 }))],
  ['animateScrollTo', () => (render(<Shell />), void animateScrollTo(500))],
  [
    'ScrollTo',
    () => {
      const button = ({ scrollTo }) => <button id="go" onClick={() => scrollTo({ y: 500 })} />;
      render(<Shell children={<ScrollTo children={button} />} />);
      $('go').click();
    },
  ],
  [
    'useScrollState',
    () => {
      const Progress = () => useScrollState().scrollY;
      render(<Shell children={<Progress />} />);
    },
  ],
])('%s keeps meaning the document, and its warning names the pane', async (_, act) => {
  await page.run(act);
  expect(await page.atRest(() => [$('pane').scrollTop, complaints.splice(0)])).toEqual([
    0,
    [expect.stringContaining('main#pane can')],
  ]);
});
