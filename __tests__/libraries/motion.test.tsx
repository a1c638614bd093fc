import { near, page, useFixture } from '../browser/harness/page.js';

useFixture();

describe('beside Lenis', () => {
  const show = (props) =>
    page.run(({ from = 0, tells, ...props }) => {
      if (tells) props.onStart = () => lenis.reset();
      render(
        <>
          <ScrollLink id="link" to="t" onEnd={onEnd} style={{ position: 'fixed' }} {...props}>
            Go
          </ScrollLink>
          <Gap h={2000} />
          <Gap id="t" h={6000} />
        </>,
      );
      jump(from);
      window.lenis = new Lenis();
      void (async () => {
        for (;;) await frames(1).then(() => lenis.raf(performance.now()));
      })();
      return frames(3);
    }, props);

  describe.each([
    ['the browser’s animation', {}],
    ['a timed scroll', { duration: 500 }],
    ['a jump', { smooth: false }],
  ])('%s', (_, props) => {
    test.each([
      ['toward the target', 0, 100],
      ['toward it, nearly spent', 0, 400],
      ['away from it', 3000, 100],
    ])('lands though Lenis is still coasting %s', async (_, from, ms) => {
      await show({ ...props, from });
      await page.run(
        (ms) =>
          addEventListener('wheel', () =>
            after(ms, () => {
              window.wasCoasting = lenis.isScrolling;
              $('link').click();
            }),
          ),
        ms,
      );
      await page.wheel(400, 300, 500);
      await page.run(() => until(() => results.length && !lenis.isScrolling));
      expect(await page.atRest(() => [wasCoasting, results, topOf('t')])).toEqual([
        'smooth',
        ['arrived'],
        near(0),
      ]);
    });
  });

  test.each([{}, { smooth: false }])(
    'told as the guide shows, it moves on from the target of a link with %j',
    async (props) => {
      await show({ ...props, tells: true });
      await page.run(() =>
        addEventListener('wheel', () => after(100, () => $('link').click()), { once: true }),
      );
      await page.wheel(400, 300, 500);
      await page.run(() => until(() => results.length));
      await page.wheel(400, 300, 100);
      await page.run(() =>
        until(() => scrollY !== 2000).then(() => until(() => !lenis.isScrolling)),
      );
      expect(await page.atRest(() => [results, scrollY])).toEqual([['arrived'], near(2100)]);
    },
  );

  test('a new turn of the wheel still interrupts', async () => {
    await show({ duration: 5000 });
    await page.click('link');
    await page.wheel(400, 300, 100);
    await page.run(() => until(() => results.length && !lenis.isScrolling));
    expect(await page.atRest(() => [results, scrollY < 1000])).toEqual([['interrupted'], true]);
  });
});

test.each(['Motion', 'MUI Collapse'])(
  'a box that %s is opening is not scrolled',
  async (library) => {
    await page.run((library) => {
      function App() {
        const [open, setOpen] = React.useState(false);
        const inner = (
          <div id="inner">
            <Gap h={200} />
            <Gap id="t" h={300} />
          </div>
        );
        return (
          <>
            <ScrollLink id="link" to="t" onClick={() => setOpen(true)} onEnd={onEnd}>
              Go
            </ScrollLink>
            <Gap h={2000} />
            {library === 'Motion' ? (
              <motion.div
                initial={false}
                animate={{ height: open ? 'auto' : 0 }}
                transition={{ duration: 0.9 }}
                style={{ overflow: 'hidden' }}
              >
                {inner}
              </motion.div>
            ) : (
              <Mui.Collapse in={open} timeout={900}>
                {inner}
              </Mui.Collapse>
            )}
            <Gap h={2000} />
          </>
        );
      }
      render(<App />);
      window.depths = record(() => topOf('inner') + scrollY);
    }, library);
    await page.click('link');
    await page.run(() => until(() => results.length));
    expect(await page.atRest(() => [results, topOf('t'), new Set(depths).size])).toEqual([
      ['arrived'],
      near(0),
      1,
    ]);
  },
);
