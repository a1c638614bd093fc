import { DRIVERS, engine, near, page, useFixture } from '../harness/page.js';

useFixture();

const END = 60_000;
const inputs = {
  wheel: () => page.wheel(400, 300, -100),
  key: () => page.press('ArrowUp'),
  async scrollbar() {
    await page.moveMouse(794, 300);
    await page.mouseDown();
    await page.mouseUp();
  },
  // WebKitGTK's driver cannot send touches.
  ...(engine !== 'webkit' && { touch: () => page.swipe(400, 200, 120) }),
};

/**
 * Starts a long scroll. A browser's own animation can be over before driven input gets to the page,
 * so that one is started again and again, back and forth, until the first input is seen.
 */
const startScroll = (options) =>
  page.run(
    (options, end) => {
      html(
        `${gap(40, 'start') + gap(end - 40) + gap(40, 't') + gap(3000)}<input id="field" style="position:fixed;top:0">`,
      );
      window.prevented = [];
      let hasInput = false;
      for (const type of [
        'wheel',
        'keydown',
        'pointerdown',
        'mousedown',
        'touchstart',
        'touchmove',
      ]) {
        addEventListener(
          type,
          (event) => {
            hasInput = true;
            after(0, () => prevented.push(event.defaultPrevented));
          },
          { capture: true, passive: true },
        );
      }
      const go = (id) => {
        window.goal = id;
        scrollToTarget(id, {
          ...options,
          settle: 0,
          onEnd: (result) => (hasInput ? onEnd(result) : go(id === 't' ? 'start' : 't')),
        });
      };
      go('t');
      return until(() => scrollY > 500);
    },
    options.duration ? { ...options, duration: 2500 } : options,
    END,
  );

const outcome = () =>
  page.atRest(() => ({ results, miss: Math.abs(topOf(goal)), blocked: prevented.includes(true) }));

describe.each(DRIVERS)('with the %s driver', (_, driver) => {
  describe.each(Object.keys(inputs))('the %s', (kind) => {
    test('stops it', async () => {
      await startScroll(driver);
      await inputs[kind]();
      expect(await outcome()).toMatchObject({ results: ['interrupted'], blocked: false });
    });

    test.each(['ignore', 'block'])('does not under %s', async (interrupt) => {
      await startScroll({ ...driver, interrupt });
      await inputs[kind]();
      const { results, miss, blocked } = await outcome();
      expect([results, blocked]).toEqual([['arrived'], interrupt === 'block']);
      if (driver.duration) expect(miss).toEqual(near(0));
    });
  });

  test('Shift is not scrolling', async () => {
    await startScroll(driver);
    await page.press('Shift');
    expect(await outcome()).toMatchObject({ results: ['arrived'], miss: near(0) });
  });

  test('typing a space in a field is not scrolling', async () => {
    await startScroll(driver);
    await page.run(() => $('field').focus({ preventScroll: true }));
    await page.press(' ');
    expect(await outcome()).toMatchObject({ results: ['arrived'], miss: near(0) });
  });
});

// Firefox now and then shows a move first otherwise. Only Chromium tells whether it has waited.
test('the browser waits for a wheel that is to be ignored', async () => {
  await startScroll({ duration: 2500, interrupt: 'ignore' });
  await page.run(() =>
    addEventListener('wheel', (event) => (window.hasWaited = event.cancelable), { passive: true }),
  );
  await inputs.wheel();
  expect(await page.atRest(() => [hasWaited, results])).toEqual([true, ['arrived']]);
});

test('a wheel somewhere else leaves a pane’s scroll alone', async () => {
  await page.run(() => {
    html(`<div id="box" style="height:200px;overflow:auto">${gap(5000)}</div>${gap(3000)}`);
    scrollToPosition({ y: 3000 }, { container: 'box', duration: 1500, settle: 0, onEnd });
  });
  await page.wheel(400, 400, 100);
  expect(await page.atRest(() => [results, $('box').scrollTop])).toEqual([['arrived'], 3000]);
});

test('input ends a wait, whatever interrupt says', async () => {
  await page.run(() => {
    html(gap(3000));
    scrollToTarget('late', { waitFor: 60_000, interrupt: 'block', onEnd });
  });
  await page.wheel(400, 300, 100);
  expect(await page.atRest(() => results)).toEqual(['interrupted']);
});

test('any press ends a hold', async () => {
  await page.run(() => {
    html(gap(3000) + gap(40, 't') + gap(3000));
    return scrollToTarget('t', { smooth: false, settle: 60_000, interrupt: 'ignore' });
  });
  await page.click('t');
  expect(await page.atRest(() => running().observers)).toBe(0);
});
