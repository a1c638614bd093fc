import { page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    window.commits = 0;
    window.Probe = (options) => {
      window.state = useScrollState(options);
      React.useLayoutEffect(() => void commits++);
      return null;
    };
    window.Box = ({ style, ...props }) => (
      <ScrollArea {...props} style={{ width: 200, height: 100, overflow: 'hidden', ...style }}>
        <Gap id="content" h={1100} style={{ width: 1200 }} />
      </ScrollArea>
    );
  }),
);

test('reports the page: progress, edges and whether it is scrolling', async () => {
  await page.run(() => (html(gap(innerHeight + 2000)), render(<Probe />)));
  expect(await page.atRest(() => [state.edges, state.max.y])).toEqual([
    { top: true, right: true, bottom: false, left: true },
    2000,
  ]);
  await page.run(() => (jump(500), until(() => state.isScrolling)));
  expect(await page.atRest(() => state)).toMatchObject({
    scrollY: 500,
    progress: { x: 0, y: 0.25 },
    isScrolling: false,
    edges: { top: false },
  });
});

test('updates at most once a frame, however many moves it holds', async () => {
  const perFrame = await page.run(async () => {
    render(
      <>
        <Box id="box" />
        <Probe container="box" />
      </>,
    );
    await rest();
    const counts = record(() => commits);
    for (let y = 1; y < 200; y++) {
      jump(y, 'box');
      $('box').dispatchEvent(new Event('scroll'));
      $('content').style.height = `${1100 + y}px`;
      if (y % 20) await Promise.resolve();
      else await frames(1);
    }
    await rest();
    return commits - counts[0];
  });
  expect(perFrame).toBeGreaterThan(0);
  expect(perFrame).toBeLessThanOrEqual(11);
});

test('is fresh when a child or the scroller resizes with no scroll', async () => {
  await page.run(() =>
    render(
      <>
        <Box id="box" />
        <Probe container="box" />
      </>,
    ),
  );
  await page.atRest(() => css('#content { height: 1500px !important }'));
  expect(await page.atRest(() => state.max.y)).toBe(1400);
  await page.run(() => css('#box { height: 300px !important }'));
  expect(await page.atRest(() => [state.clientHeight, state.max.y])).toEqual([300, 1200]);
});

test('in RTL it starts at the right edge, and progress runs leftward', async () => {
  await page.run(() =>
    render(
      <>
        <Box id="box" dir="rtl" />
        <Probe container="box" />
      </>,
    ),
  );
  expect(await page.atRest(() => state.edges)).toMatchObject({ right: true, left: false });
  await page.run(() => void ($('box').scrollLeft = -1000));
  expect(await page.atRest(() => [state.edges.left, state.edges.right, state.progress.x])).toEqual([
    true,
    false,
    1,
  ]);
});

test('re-renders only when what select returns changes', async () => {
  await page.run(
    () => (
      html(gap(3000)),
      render(<Probe select={(state) => ({ isPast: state.scrollY > 500 })} />)
    ),
  );
  await page.atRest(
    () => ((commits = 0), scrollToPosition({ y: 1000 }, { duration: 300, settle: 0 })),
  );
  expect(await page.atRest(() => [commits, state])).toEqual([1, { isPast: true }]);
});

test('null is not the page, and a ref that is filled late or swapped is followed', async () => {
  await page.run(() => (html(gap(3000)), render(<Probe container={null} />)));
  expect(await page.atRest(() => state.max.y)).toBe(0);
  await page.run(() => {
    const ref = React.createRef();
    const Late = () => {
      const [height, setHeight] = React.useState(0);
      window.setHeight = setHeight;
      return height > 0 && <Box key={height} ref={ref} style={{ height }} />;
    };
    render(
      <>
        <Probe container={ref} />
        <Late />
      </>,
    );
  });
  for (const height of [100, 200]) {
    await page.run((height) => flushSync(() => setHeight(height)), height);
    expect(await page.atRest(() => state.clientHeight)).toBe(height);
  }
});

test('an appended row is observed alone', async () => {
  const [calls, range] = await page.run(async () => {
    let calls = 0;
    const { observe } = ResizeObserver.prototype;
    ResizeObserver.prototype.observe = function (...args) {
      calls++;
      observe.apply(this, args);
    };
    html(`<div id="box" style="height:100px;overflow:auto">${gap(10).repeat(2000)}</div>`);
    render(<Probe container="box" />);
    for (let row = 0; row < 10; row++) {
      await frames(2);
      $('box').insertAdjacentHTML('beforeend', gap(10));
    }
    await rest();
    return [calls, state.max.y];
  });
  expect(range).toBe(20_000);
  // StrictMode subscribes twice, and drops the first before it has observed anything.
  expect(calls).toBeLessThanOrEqual(2100);
});
