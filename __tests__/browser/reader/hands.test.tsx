import { DRIVERS, engine, near, page, useFixture } from '../harness/page.js';

useFixture();

const show = (kind, props) =>
  page.run(
    (kind, props) => {
      css('#go { position: fixed; top: 100px; padding: 20px }');
      html(gap(5000) + gap(900, 't') + gap(900));
      const options = { settle: 0, onEnd, ...props };
      render(
        kind === 'ScrollLink' ? (
          <ScrollLink id="go" to="t" {...options}>
            Go
          </ScrollLink>
        ) : (
          <ScrollIntoView selector="#t" {...options}>
            <button id="go">Go</button>
          </ScrollIntoView>
        ),
      );
    },
    kind,
    props,
  );
const outcome = async () => {
  await page.run(() => until(() => results.length > 1));
  return page.atRest(() => [topOf('t'), results.at(-1)]);
};
const LANDED = [near(0), 'arrived'];

describe.each(['ScrollLink', 'ScrollIntoView'])('%s', (kind) => {
  test('lands after a double click', async () => {
    await show(kind);
    await page.click('go');
    await page.run(() => until(() => scrollY > 0));
    await page.mouseDown();
    await page.mouseUp();
    expect(await outcome()).toEqual(LANDED);
  });

  // WebKitGTK's driver cannot send touches.
  if (engine !== 'webkit') {
    test('lands after a double tap', async () => {
      await show(kind);
      await page.tap('go');
      await page.run(() => until(() => scrollY > 0));
      await page.tap('go');
      expect(await outcome()).toEqual(LANDED);
    });
  }
});

test('a button lands after Enter is pressed twice', async () => {
  await show('ScrollIntoView');
  await page.run(() => $('go').focus());
  await page.press('Enter');
  await page.run(() => until(() => scrollY > 0));
  await page.press('Enter');
  expect(await outcome()).toEqual(LANDED);
});

describe.each(DRIVERS)('with the %s driver', (name, driver) => {
  test.each([300, 3000])('a second click after %d px does not restart the scroll', async (y) => {
    await show('ScrollLink', driver);
    await page.run(
      async (y, isTimed) => {
        const click = () => $('go').click();
        if (isTimed) {
          // A restart would ask the easing about the start of the animation again.
          window.shares = [];
          const easing = (share) => (shares.push(share), share);
          render(<ScrollLink id="go" to="t" duration={500} {...{ easing, onEnd }} />);
        }
        click();
        await until(() => scrollY >= y);
        const isUnderWay = !results.length;
        window.writes = [];
        intercept(window, 'scroll', (_, options) => isUnderWay && writes.push(options));
        click();
        if (!isUnderWay) window.shares = [];
      },
      y,
      name === 'timed',
    );
    expect(await outcome()).toEqual(LANDED);
    const [writes, shares = []] = await page.run(() => [window.writes, window.shares ?? []]);
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    if (name === 'native') expect(writes.filter(({ top }) => top < 4990)).toEqual([]);
  });
});

test.each([
  ['aborted', (controller) => controller.abort()],
  ['overtaken by the app', () => jump(100)],
])('a scroll that is %s and asked for again in the same task lands', async (_, stop) => {
  await show('ScrollLink');
  await page.run(`async () => {
    const controller = new AbortController();
    scrollToTarget('t', { signal: controller.signal, settle: 0, onEnd });
    await until(() => scrollY > 400);
    (${stop})(controller);
    scrollToTarget('t', { settle: 0, onEnd });
  }`);
  expect(await outcome()).toEqual(LANDED);
});

test.each([
  ['leaves no ring around a section', '<section id="t">Text</section>', false],
  // WebKit's window never has the focus here, so it draws no ring at all.
  ['leaves a button its own ring', '<button id="t">Text</button>', harness.engine !== 'webkit'],
])('Enter on a link %s', async (_, markup, hasRing) => {
  await page.run((markup) => {
    html(gap(2000) + markup + gap(2000));
    render(
      <ScrollLink to="t" smooth={false} settle={0}>
        Go
      </ScrollLink>,
    );
  }, markup);
  const ring = () => [document.activeElement.id, getComputedStyle($('t')).outlineStyle !== 'none'];
  for (const key of ['Tab', 'Enter']) await page.press(key);
  expect(await page.atRest(ring)).toEqual(['t', hasRing]);
  await page.press('ArrowDown');
  expect(await page.atRest(ring)).toEqual(['t', hasRing]);
  expect(await page.run(() => ($('t').blur(), $('t').outerHTML))).toBe(markup);
});

test.each([false, true])(
  'a field that onClick has focused keeps the focus (asChild: %s)',
  async (asChild) => {
    await page.open();
    await page.run((asChild) => {
      const onClick = () => $('email').focus({ preventScroll: true });
      render(
        <>
          <ScrollLink id="link" to="t" onEnd={onEnd} {...(asChild ? { asChild } : { onClick })}>
            {asChild ? <a onClick={onClick}>Go</a> : 'Go'}
          </ScrollLink>
          <Gap h={2000} />
          <Gap id="t" h={900}>
            <input id="email" />
          </Gap>
        </>,
      );
    }, asChild);
    await page.click('link');
    await page.run(() => until(() => results.length));
    expect(await page.atRest(() => [topOf('t'), document.activeElement.id])).toEqual([
      near(0),
      'email',
    ]);
  },
);

test('a jump with no hold that cuts an animation short stays where it has jumped to', async () => {
  await page.open();
  const tops = await page.run(async () => {
    html(gap(5000) + gap(900, 't'));
    const tops = [];
    for (const from of [300, 900, 1500]) {
      scrollToTarget('t');
      await until(() => scrollY > from);
      await new Promise((done) => after(5, done));
      scrollToPosition({ y: 0 }, { smooth: false, settle: 0 });
      await rest();
      tops.push(scrollY);
    }
    return tops;
  });
  expect(tops).toEqual([0, 0, 0]);
});
