import { DRIVERS, engine, near, page, useFixture } from '../harness/page.js';

useFixture();

const longPage = () => page.run(() => html(gap(3000, 'above') + gap(40, 't') + gap(3000, 'below')));

describe.each(DRIVERS)('with the %s driver', (name, driver) => {
  test('three fast presses in an arrow-key list reach the last row, and each call ends once', async () => {
    await page.run(
      (options) => {
        const rows = [0, 1, 2, 3].map((row) => gap(200, `row${row}`)).join('');
        html(`<div id="list" tabindex="0" style="height:200px;overflow:auto">${rows}</div>`);
        let row = 0;
        $('list').onkeydown = (event) => {
          event.preventDefault();
          scrollToTarget(`row${++row}`, { ...options, onEnd });
        };
        $('list').focus();
      },
      name === 'timed' ? { duration: 300 } : {},
    );
    for (let press = 0; press < 3; press++) await page.press('ArrowDown');
    const [top, ends] = await page.atRest(() => [$('list').scrollTop, results]);
    const either = expect.stringMatching(/superseded|arrived/);
    expect([top, ends]).toEqual([near(600), [either, either, 'arrived']]);
  });

  test('two sibling scrollers started in one tick both arrive', async () => {
    const seen = await page.run(async (driver) => {
      for (const id of ['a', 'b']) {
        html(
          `${gap(20)}<div id="${id}" style="height:200px;overflow:auto">${gap(900) + gap(40, `in-${id}`) + gap(900)}</div>`,
        );
      }
      html(gap(2000));
      const results = await Promise.all(['in-a', 'in-b'].map((id) => scrollToTarget(id, driver)));
      return [results, $('a').scrollTop, $('b').scrollTop];
    }, driver);
    expect(seen).toEqual([['arrived', 'arrived'], near(900), near(900)]);
  });

  test('a route change cancels it, and the new page stays at its top', async () => {
    await page.run(() => html(gap(30_000) + gap(40, 't') + gap(3000)));
    await page.run(
      async (options) => {
        scrollToTarget('t', { ...options, onEnd });
        await until(() => scrollY > 100);
        history.pushState(null, '', '/elsewhere');
        jump(0);
      },
      name === 'timed' ? { duration: 1500 } : {},
    );
    expect(await page.atRest(() => [results, scrollY])).toEqual([['cancelled'], 0]);
  });

  test.each([
    ['back', 0],
    ['ahead', 29_900],
    ['past the target', 31_000],
  ])('the app’s own scroll %s interrupts it', async (_, to) => {
    await page.run(
      async (driver, to) => {
        html(gap(30_000) + gap(40, 't') + gap(3000));
        scrollToTarget('t', { ...driver, onEnd });
        await until(() => scrollY > 100);
        jump(to);
      },
      driver,
      to,
    );
    expect(await page.atRest(() => [results, scrollY])).toEqual([['interrupted'], near(to)]);
  });

  test.each(['app', 'reader'])('it does not pull back after the %s has scrolled', async (who) => {
    await longPage();
    await page.run((driver) => {
      css('* { overflow-anchor: none }');
      return scrollToTarget('t', { ...driver, settle: 5000 });
    }, driver);
    if (who === 'app') await page.run(() => jump(2800));
    else await page.wheel(400, 300, -200);
    const before = await page.atRest(() => scrollY);
    await page.run(() => void ($('above').style.height = '3400px'));
    expect(before).toBeLessThan(2990);
    expect(await page.atRest(() => scrollY)).toBe(before);
  });

  test.each([
    ['a fixed body', 'position:fixed;top:-700px;width:100%'],
    ['hidden overflow', 'overflow:hidden'],
  ])('a link in a drawer lands once a lock by %s lifts', async (_, lock) => {
    await longPage();
    await page.run(
      (driver, lock) => {
        jump(700);
        document.body.style.cssText = lock;
        const close = () => {
          render(null);
          after(300, () => {
            document.body.style.cssText = '';
            jump(700);
            window.isUnlocked = true;
          });
        };
        render(
          <ScrollLink
            id="link"
            to="t"
            style={{ position: 'fixed', top: 0 }}
            onClick={close}
            onEnd={onEnd}
            {...driver}
          >
            Go
          </ScrollLink>,
        );
      },
      driver,
      lock,
    );
    await page.click('link');
    await page.run(() => until(() => window.isUnlocked));
    expect(await page.atRest(() => [results, topOf('t')])).toEqual([['arrived'], near(0)]);
  });

  test('content that streams in above and below does not keep it from arriving', async () => {
    await longPage();
    const seen = await page.run(async (driver) => {
      let height = 3000;
      const stream = setInterval(() => {
        $('above').style.height = $('below').style.height = `${(height += 20)}px`;
      }, 16);
      const result = await scrollToTarget('t', driver);
      clearInterval(stream);
      await rest();
      return [result, topOf('t')];
    }, driver);
    expect(seen).toEqual(['arrived', near(0)]);
  });

  test('a shift that no observer reports is corrected too', async () => {
    const top = await page.run(async (driver) => {
      css('* { overflow-anchor: none }');
      html(
        `<div id="box" style="height:300px;overflow:auto">${gap(900, 'above') + gap(40, 't') + gap(900)}</div>`,
      );
      await scrollToTarget('t', driver);
      document.styleSheets[0].insertRule('#above { margin-top: 200px }');
      await rest();
      return topOf('t');
    }, driver);
    expect(top).toEqual(near(0));
  });

  test('a target that goes for good ends as not-found', async () => {
    await longPage();
    const result = await page.run(async (driver) => {
      const scroll = scrollToTarget('t', driver);
      await until(() => scrollY > 0);
      $('t').remove();
      return scroll;
    }, driver);
    expect(result).toBe('not-found');
    expect(await page.run(() => complaints.splice(0))).toHaveLength(1);
  });

  test.each([
    ['a lock that never lifts', () => void (document.body.style.position = 'fixed')],
    ['a page that ignores writes', () => void (window.scroll = () => {})],
  ])('%s ends as blocked', async (_, obstruct) => {
    await longPage();
    await page.run(obstruct);
    expect(await page.run((driver) => scrollToTarget('t', driver), driver)).toBe('blocked');
  });

  test('an abort stops it where it is', async () => {
    const [result, y] = await page.run(async (driver) => {
      html(gap(30_000) + gap(40, 't') + gap(3000));
      const controller = new AbortController();
      const scroll = scrollToTarget('t', { ...driver, signal: controller.signal });
      await until(() => scrollY > 0);
      controller.abort();
      await rest();
      return [await scroll, scrollY];
    }, driver);
    expect(result).toBe('cancelled');
    expect(y).toBeLessThan(29_000);
  });

  test('losing the window’s focus jumps to the end', async () => {
    await longPage();
    const seen = await page.run(async (driver) => {
      scrollToTarget('t', { ...driver, onEnd });
      await until(() => scrollY > 0);
      dispatchEvent(new Event('blur'));
      const atOnce = [...results];
      await rest();
      return [atOnce, topOf('t')];
    }, driver);
    expect(seen).toEqual([['arrived'], near(0)]);
  });

  test('hiding the tab jumps to the end, and so does a scroll started while it is hidden', async () => {
    await longPage();
    const seen = await page.run(async (driver) => {
      scrollToTarget('t', { ...driver, onEnd });
      await until(() => scrollY > 0);
      // The page is only told that it is hidden, so that the test still has frames to wait on.
      Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
      document.dispatchEvent(new Event('visibilitychange'));
      const atOnce = [...results];
      await rest();
      const top = topOf('t');
      scrollToTarget('above', driver);
      return [atOnce, top, topOf('above')];
    }, driver);
    expect(seen).toEqual([['arrived'], near(0), near(0)]);
  });

  test('a jump to the same hash by a router is not someone else’s scroll', async () => {
    await longPage();
    const seen = await page.run(async (driver) => {
      history.replaceState(null, '', '#t');
      const scroll = scrollToTarget('t', { ...driver, offset: 80 });
      await until(() => scrollY > 0);
      $('t').scrollIntoView();
      const result = await scroll;
      await frames(20);
      $('t').scrollIntoView();
      await rest();
      return [result, topOf('t')];
    }, driver);
    expect(seen).toEqual(['arrived', near(80)]);
  });

  test('it lands from where the browser’s own jump to the hash has left the page', async () => {
    await longPage();
    const top = await page.run(async (driver) => {
      location.hash = 't';
      await rest();
      await scrollToTarget('t', { ...driver, offset: 80, ...(driver.duration && { duration: 0 }) });
      await rest();
      return topOf('t');
    }, driver);
    expect(top).toEqual(near(80));
  });

  test('a position beyond the range is reached once the range grows', async () => {
    const seen = await page.run(async (driver) => {
      html(gap(1000, 'content'));
      const result = await scrollToPosition({ y: 2000 }, driver);
      const first = scrollY;
      $('content').style.height = '5000px';
      await rest();
      return [result, first, scrollY];
    }, driver);
    expect(seen).toEqual(['arrived', 400, 2000]);
  });
});

test.each([
  ['a smooth scroll by the app', false, 'interrupted'],
  ['a router’s smooth scroll to the top of a new page', true, 'cancelled'],
])('a native scroll that gives way does not cut short %s', async (_, isNewPage, result) => {
  await page.run(async (isNewPage) => {
    css('html { scroll-behavior: smooth }');
    html(gap(30_000) + gap(40, 't') + gap(3000));
    scrollToTarget('t', { onEnd });
    await until(() => scrollY > 1000);
    if (isNewPage) history.pushState(null, '', '/elsewhere');
    html(gap(0));
    scrollTo(0, 0);
  }, isNewPage);
  expect(await page.atRest(() => [results, scrollY])).toEqual([[result], 0]);
});

// WebKit's animation is over within the few frames that it takes to tell whose it is.
test.each(engine === 'webkit' ? ['auto'] : ['auto', 'smooth'])(
  'a route change with no scroll of its own stops a native one, under scroll-behavior %s',
  async (behavior) => {
    await page.run(async (behavior) => {
      css(`html { scroll-behavior: ${behavior} }`);
      html(gap(300_000) + gap(40, 't') + gap(3000));
      scrollToTarget('t', { onEnd });
      history.pushState(null, '', '/elsewhere');
      html(gap(0));
    }, behavior);
    expect(await page.atRest(() => [results, topOf('t') > 1])).toEqual([['cancelled'], true]);
  },
);

test('a late shift is followed with no visible jump', async () => {
  await longPage();
  const samples = await page.run(async () => {
    css('* { overflow-anchor: none }');
    const samples = [];
    intercept(window, 'scroll', (_, { top }) => samples.push(top));
    const easing = (t) => {
      if (t > 0.8) $('above').style.height = '5000px';
      return t;
    };
    await scrollToTarget('t', { duration: 1000, easing });
    return samples;
  });
  // Firefox rounds the position when its own animation is stopped.
  expect(samples.filter((y, index) => y <= samples[index - 1] - 1)).toEqual([]);
  expect(samples.filter((y) => y > 3000 && y < 4990).length).toBeGreaterThan(1);
  expect(samples.at(-1)).toBe(5000);
});

test('a page that is resized twice in a frame, by the app’s own observer, raises no loop error', async () => {
  const seen = await page.run(async () => {
    css('* { overflow-anchor: none }');
    html(`<div><div>${gap(1000, 'leader')}</div></div>`);
    html(gap(1000, 'follower') + gap(40, 't') + gap(3000));
    new ResizeObserver(() => {
      $('follower').style.height = $('leader').style.height;
    }).observe($('leader'));
    await scrollToTarget('t', { smooth: false, settle: 5000 });
    await frames(3);
    $('leader').style.height = '1200px';
    await until(() => $('follower').offsetHeight === 1200);
    await rest();
    return [scrollY, topOf('t'), complaints.splice(0)];
  });
  expect(seen).toEqual([near(2400), near(0), []]);
});

test('the hold ends by itself on a page that never stops shifting', async () => {
  await longPage();
  const drift = await page.run(async () => {
    css('* { overflow-anchor: none }');
    await scrollToTarget('t', { smooth: false, settle: 100 });
    let height = 3000;
    setInterval(() => ($('above').style.height = `${(height += 5)}px`), 16);
    await until(() => !running().timers);
    await until(() => topOf('t') > 50);
    return running().observers;
  });
  expect(drift).toBe(0);
});

test('a newer scroll supersedes one that is still waiting for its target', async () => {
  await longPage();
  const seen = await page.run(() =>
    Promise.all([scrollToTarget('late', { waitFor: 9000 }), scrollToTarget('t', { settle: 0 })]),
  );
  expect(seen).toEqual(['superseded', 'arrived']);
});

test('pace selects the timed driver, and sets its length', async () => {
  await longPage();
  const seen = await page.run(() => {
    scrollToTarget('t', { pace: 0, minDuration: 0, onEnd });
    return [results, topOf('t')];
  });
  expect(seen).toEqual([['arrived'], near(0)]);
});

test('callbacks that throw are reported, and the scroll still arrives', async () => {
  await longPage();
  const seen = await page.run(async () => {
    const fail = () => JSON.parse('{');
    const result = await scrollToTarget('t', { onStart: fail, onEnd: fail, easing: fail });
    return [result, topOf('t'), complaints.splice(0).length];
  });
  expect(seen).toEqual(['arrived', near(0), 3]);
});

test('focus leaves no attribute behind, and is not taken from a reader who has begun to type', async () => {
  await longPage();
  const seen = await page.run(async () => {
    html('<input id="field" style="position:fixed;top:0">');
    await scrollToTarget('t', { focus: true, smooth: false });
    const first = document.activeElement.id;
    const scroll = scrollToTarget('above', { focus: true, duration: 100 });
    $('field').focus();
    await scroll;
    return [first, $('t').hasAttribute('tabindex'), document.activeElement.id];
  });
  expect(seen).toEqual(['t', false, 'field']);
});
