import { near, page, useFixture } from '../harness/page.js';

useFixture();

// Durations are read off a clock that the test turns, so no test depends on the machine's speed.
beforeEach(() =>
  page.run(() => {
    let time = 0;
    const requestFrame = requestAnimationFrame;
    /** Starts a scroll and gives `read()` at each of these ms into it. */
    window.sample = async (start, read, ...times) => {
      const base = (time = Math.max(time, Math.ceil(performance.now())));
      performance.now = () => time;
      window.requestAnimationFrame = (callback) => requestFrame(() => callback(time));
      start();
      const values = [];
      for (const ms of times) {
        time = base + ms;
        await frames(3);
        values.push(Math.round(read()));
      }
      delete performance.now;
      window.requestAnimationFrame = requestFrame;
      return values;
    };
  }),
);

describe('useScrollIntoView', () => {
  beforeEach(() =>
    page.run(() => {
      window.log = [];
      const Demo = ({ inPage, ...options }) => {
        const hook = (window.hook = useScrollIntoView({
          onScrollFinish: () => log.push('finish'),
          onScrollCancel: () => log.push('cancel'),
          ...options,
        }));
        const content = (
          <div style={{ position: 'relative', width: 3000, height: 3000 }}>
            <div
              ref={hook.targetRef}
              style={{ position: 'absolute', top: 1000, left: 1000, width: 50, height: 50 }}
            />
          </div>
        );
        return (
          <>
            <button id="button" onClick={hook.scrollIntoView}>
              Go
            </button>
            {inPage ? (
              content
            ) : (
              <div
                id="box"
                ref={hook.scrollableRef}
                style={{ width: 300, height: 300, overflow: 'hidden' }}
              >
                {content}
              </div>
            )}
            <Gap h={2000} />
          </>
        );
      };
      window.show = (options) => render(<Demo {...options} />);
    }),
  );

  test.each([
    [{ offset: 60 }, 'start', 0, [0, 940]],
    [{ offset: 60 }, 'end', 0, [0, 810]],
    [{ offset: 60 }, 'center', 0, [0, 875]],
    [{}, 'nearest', 0, [0, 750]],
    [{ axis: 'x', offset: 60 }, 'start', 200, [940, 200]],
    [{ isList: true }, 'start', 0, [0, 0]],
    [{ isList: true }, 'start', 2000, [0, 1000]],
    [{ isList: true }, 'end', 0, [0, 750]],
    [{ isList: true }, 'end', 2000, [0, 2000]],
  ])('%j, aligned %s from %d', async (options, alignment, from, position) => {
    const seen = await page.run(
      (options, alignment, from) => {
        show({ ...options, duration: 0 });
        jump(from, 'box');
        hook.scrollIntoView({ alignment });
        return [[$('box').scrollLeft, $('box').scrollTop], scrollY, log];
      },
      options,
      alignment,
      from,
    );
    expect(seen).toEqual([position, 0, ['finish']]);
  });

  test('takes 1250 ms, easing in and out, also when options are undefined', async () => {
    const tops = await page.run(() => {
      show({ duration: undefined, easing: undefined, axis: undefined });
      return sample(hook.scrollIntoView, () => $('box').scrollTop, 250, 625, 1250);
    });
    expect(tops).toEqual([near(80), near(500), 1000]);
  });

  test('uses the options of the latest render', async () => {
    const tops = await page.run(() => {
      show({ duration: 50 });
      const first = hook.scrollIntoView;
      show({ duration: 1000, easing: (t) => t });
      return sample(first, () => $('box').scrollTop, 250);
    });
    expect(tops).toEqual([near(250)]);
  });

  test('as an onClick it scrolls the page, and says that it is scrolling', async () => {
    await page.run(() => show({ inPage: true, duration: 900 }));
    await page.run(() => void (window.states = record(() => hook.scrolling)));
    await page.click('button');
    expect(
      await page.atRest(() => [
        topOf(hook.targetRef.current),
        states.includes(true),
        hook.scrolling,
      ]),
    ).toEqual([near(0), true, false]);
  });

  test.each([
    [true, ['cancel']],
    [false, ['finish']],
  ])('with cancelable %s a wheel gives %j', async (cancelable, calls) => {
    await page.run(
      (cancelable) => (show({ inPage: true, duration: 1500, cancelable }), hook.scrollIntoView()),
      cancelable,
    );
    await page.wheel(400, 300, 50);
    expect(await page.atRest(() => log)).toEqual(calls);
  });

  test('cancel stops it with no callback, and a null target moves nothing', async () => {
    await page.run(() => {
      show({ inPage: true });
      jump(300);
      hook.scrollIntoView();
      hook.cancel();
      hook.targetRef.current = null;
      hook.scrollIntoView();
    });
    expect(
      await page.atRest(() => [scrollY, log, hook.scrolling, complaints.splice(0).length]),
    ).toEqual([300, [], false, 1]);
  });

  test('element names the target of one call', async () => {
    const top = await page.run(() => {
      show({ inPage: true, duration: 0 });
      jump(900);
      hook.scrollIntoView({ element: $('button') });
      return topOf('button');
    });
    expect(top).toEqual(near(0));
  });
});

describe('useElevator', () => {
  beforeEach(() =>
    page.run(() => {
      window.log = [];
      const Demo = (options) => {
        window.hook = useElevator({
          startCallback: () => log.push('start'),
          endCallback: () => log.push('end'),
          ...options,
        });
        return (
          <button id="button" style={{ position: 'fixed' }} onClick={hook.startElevating}>
            {String(hook.isElevating)}
          </button>
        );
      };
      html(`<div style="width:3000px">${gap(500) + gap(40, 't') + gap(9000)}</div>`);
      window.show = (options) => render(<Demo {...options} />);
    }),
  );

  test.each([
    ['1.5 ms a px', {}, 400, 300],
    ['the same for duration 0', { duration: 0 }, 100, 75],
    ['2000 ms at most', {}, 8000, 1000],
    ['a given duration', { duration: 3000 }, 400, 1500],
  ])('takes %s', async (_, options, from, half) => {
    const tops = await page.run(
      (options, from, half) => (
        show(options),
        jump(from),
        sample(hook.startElevating, () => scrollY, half, half * 2)
      ),
      options,
      from,
      half,
    );
    expect(tops).toEqual([near(from / 2), 0]);
  });

  test('rides once to its element, less the padding, and leaves x alone', async () => {
    await page.run(() => {
      show({ targetElement: 't', verticalPadding: 30, duration: 900 });
      scrollTo(200, 3000);
      window.states = record(() => hook.isElevating);
    });
    await page.click('button');
    await page.run(() => hook.startElevating());
    expect(
      await page.atRest(() => [scrollX, scrollY, log, states.includes(true), hook.isElevating]),
    ).toEqual([200, 470, ['start', 'end'], true, false]);
  });

  test('is harmless at the top', async () => {
    await page.run(() => show({}));
    await page.click('button');
    expect(await page.atRest(() => [scrollY, log, hook.isElevating])).toEqual([
      0,
      ['start', 'end'],
      false,
    ]);
  });
});

describe('animateScrollTo', () => {
  beforeEach(() =>
    page.run(() => {
      const canvas = (id) =>
        `<div style="position:relative;width:9000px;height:20000px"><div id="${id}" style="position:absolute;left:700px;top:900px;width:9px;height:9px"></div></div>`;
      html(
        `<div id="box" style="position:fixed;width:200px;height:200px;overflow:auto">${canvas('inner')}</div>${canvas('t')}`,
      );
    }),
  );

  test.each([
    ['500 ms a 1000 px, easing out', 2000, {}, 500],
    ['250 ms at least', 80, {}, 125],
    ['3000 ms at most', 16_000, {}, 1500],
    ['its speed', 2000, { speed: 1000 }, 1000],
    ['its minDuration', 2000, { minDuration: 2400 }, 1200],
    ['its maxDuration', 2000, { maxDuration: 400 }, 200],
  ])('takes %s', async (_, y, options, half) => {
    const tops = await page.run(
      (y, options, half) =>
        sample(
          () => animateScrollTo(y, { easing: undefined, speed: undefined, ...options }),
          () => scrollY,
          half,
          half * 2,
        ),
      y,
      options,
      half,
    );
    expect(tops).toEqual([near(y * 0.875), y]);
  });

  test('has not moved yet for the render that the same click causes', async () => {
    await page.run(() => {
      function Go() {
        const [isGoing, setIsGoing] = React.useState(false);
        if (isGoing) window.seen ??= scrollY;
        function onClick() {
          // A slow device: time passes while the scroll is being set up.
          const { now } = performance;
          let ms = now();
          performance.now = () => (ms += 0.5);
          setIsGoing(true);
          animateScrollTo(8000, { maxDuration: 250 });
          performance.now = now;
        }
        return (
          <button
            id="go"
            style={{ position: 'fixed', top: 0, right: 40, zIndex: 1 }}
            onClick={onClick}
            children="Go"
          />
        );
      }
      render(<Go />);
    });
    await page.click('go');
    expect(await page.atRest(() => [seen, scrollY])).toEqual([0, 8000]);
  });

  test('takes its easing', async () => {
    expect(
      await page.run(() =>
        sample(
          () => animateScrollTo(2000, { easing: (t) => t }),
          () => scrollY,
          250,
        ),
      ),
    ).toEqual([near(500)]);
  });

  test.each([
    ['a y', 'animateScrollTo(500)', [100, 500]],
    ['a pair', 'animateScrollTo([300, 500])', [300, 500]],
    ['a pair with null', 'animateScrollTo([300, null])', [300, 200]],
    ['an element, on both axes', "animateScrollTo($('t'))", [700, 900]],
    [
      'an element, plus offsets',
      "animateScrollTo($('t'), { verticalOffset: -60, horizontalOffset: 10 })",
      [710, 840],
    ],
    [
      'a pair, plus offsets',
      'animateScrollTo([null, 500], { verticalOffset: 20, horizontalOffset: 10 })',
      [110, 520],
    ],
    [
      'a y in elementToScroll',
      "animateScrollTo(500, { elementToScroll: $('box') })",
      [100, 200],
      [0, 500],
    ],
    [
      'an element in elementToScroll',
      "animateScrollTo($('inner'), { elementToScroll: $('box') })",
      [100, 200],
      [700, 900],
    ],
  ])('goes to %s', async (...[, call, inPage, inBox = [0, 0]]) => {
    await page.run(() => scrollTo(100, 200));
    expect(await page.run(`() => ${call}`)).toBe(true);
    expect(
      await page.run(() => [
        [scrollX, scrollY],
        [$('box').scrollLeft, $('box').scrollTop],
      ]),
    ).toEqual([inPage, inBox]);
  });

  test.each([
    [undefined, false],
    [false, true],
  ])(
    'with cancelOnUserAction %s, a wheel makes it resolve %s',
    async (cancelOnUserAction, result) => {
      await page.run((options) => void (window.done = animateScrollTo(3000, options)), {
        cancelOnUserAction,
      });
      await page.wheel(400, 300, 50);
      expect(await page.run(() => done)).toBe(result);
    },
  );
});

describe('Scrollable', () => {
  beforeEach(() =>
    page.run(() => {
      window.log = [];
      window.show = (props, key) =>
        render(
          <Scrollable onScroll={(state) => log.push(state.scrollY)} {...props}>
            {(state) => {
              window.state = state;
              return (
                key !== null && (
                  <div
                    key={key}
                    id="box"
                    ref={state.scrollRef}
                    style={{ width: 200, height: 100, overflow: 'hidden' }}
                  >
                    <Gap id="content" h={2000} style={{ width: 1000 }} />
                  </div>
                )
              );
            }}
          </Scrollable>,
        );
    }),
  );

  test('starts at its initial position, jumps with no options, and keeps the latest move at rest', async () => {
    await page.run(() => show({ initialX: 30, initialY: 500 }));
    expect(await page.atRest(() => [state, log])).toEqual([
      {
        scrollX: 30,
        scrollY: 500,
        scrollWidth: 1000,
        scrollHeight: 2000,
        clientWidth: 200,
        clientHeight: 100,
        max: { x: 800, y: 1900 },
        distance: { x: 0, y: 0 },
        direction: { x: 0, y: 0 },
      },
      [],
    ]);
    expect(await page.run(() => [typeof state.scrollTo(80, 300), $('box').scrollTop])).toEqual([
      'undefined',
      300,
    ]);
    expect(await page.atRest(() => [state.distance, state.direction, log])).toEqual([
      { x: 50, y: -200 },
      { x: 1, y: -1 },
      [300],
    ]);
  });

  test('any options animate, for 240 ms and linearly, and leave the other axis alone', async () => {
    const seen = await page.run(async () => {
      show({ initialX: 30 });
      const down = await sample(
        () => state.scrollToY(1000, {}),
        () => $('box').scrollTop,
        60,
        240,
      );
      const left = $('box').scrollLeft;
      const timing = (t) => t * t;
      const across = await sample(
        () => state.scrollToX(430, { duration: 1000, timing }),
        () => $('box').scrollLeft,
        500,
        1000,
      );
      return [down, left, across, $('box').scrollTop];
    });
    expect(seen).toEqual([[near(250), 1000], 30, [near(130), 430], 1000]);
  });

  test('follows a scroller that comes late, grows and is swapped', async () => {
    await page.run(() => (show({}, null), show({}, 'first')));
    await page.atRest(() => void ($('content').style.height = '3000px'));
    expect(await page.atRest(() => state.max.y)).toBe(2900);
    await page.run(() => (show({}, 'second'), state.scrollToY(70, null)));
    expect(await page.atRest(() => [state.max.y, state.scrollY])).toEqual([1900, 70]);
  });
});
