import { DRIVERS, engine, near, page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    window.Link = (props) => (
      <ScrollLink id="link" to="t" onEnd={onEnd} style={{ position: 'fixed', top: 100 }} {...props}>
        Go
      </ScrollLink>
    );
  }),
);
const settled = async (read) => {
  await page.run(() => until(() => results.length));
  return page.atRest(read);
};

describe('of two elements with the id, the visible one is landed on and spied on', () => {
  test.each(['a narrow layout', 'a page kept in Activity'])('beside %s', async (kind) => {
    await page.run((kind) => {
      const twin = <Gap id="t" h={900} />;
      render(
        <>
          <Link spy />
          {kind === 'a narrow layout' ? (
            <div hidden>{twin}</div>
          ) : (
            <React.Activity mode="hidden">{twin}</React.Activity>
          )}
          <Gap h={2000} />
          {twin}
        </>,
      );
      return until(() => document.querySelectorAll('#t').length === 2);
    }, kind);
    await page.atRest(() => jump(2100));
    await page.run(() => until(() => $('link').ariaCurrent));
    await page.click('link');
    expect(await settled(() => [results, scrollY])).toEqual([['arrived'], 2000]);
  });

  test('a selector finds it too', async () => {
    const result = await page.run(() => {
      html(`<p class="t" hidden></p>${gap(2000)}<div class="t" style="height:900px"></div>`);
      return scrollToTarget({ selector: '.t' }, { smooth: false, settle: 0 }).then(() => scrollY);
    });
    expect(result).toBe(2000);
  });
});

test.each(['shadow root', 'iframe'])(
  'a link in a %s looks there first, and so does its spy',
  async (kind) => {
    await page.run(async (kind) => {
      html(`${gap(10, 't')}<div id="host"></div>`);
      if (kind === 'iframe') {
        await new Promise((onload) =>
          $('host').append(
            Object.assign(document.createElement('iframe'), {
              onload,
              srcdoc: '<!doctype html><body style="margin:0">',
            }),
          ),
        );
      }
      const home =
        kind === 'iframe'
          ? $('host').firstChild.contentDocument.body
          : $('host').attachShadow({ mode: 'open' });
      window.inner = (id) => home.querySelector(`#${id}`);
      render(
        createPortal(
          <>
            <Link spy />
            <Gap h={2000} />
            <Gap id="t" h={900} />
          </>,
          home,
        ),
      );
      await rest();
      window.wasActive = !!inner('link').ariaCurrent;
      inner('t').scrollIntoView();
      await until(() => inner('link').ariaCurrent);
      inner('t').ownerDocument.defaultView.scrollTo(0, 0);
      await until(() => !inner('link').ariaCurrent);
      inner('link').click();
    }, kind);
    expect(await settled(() => [results, wasActive, topOf(inner('t'))])).toEqual([
      ['arrived'],
      false,
      near(0),
    ]);
  },
);

describe.each([...DRIVERS, ['jumping', { smooth: false }]])('with the %s driver', (_, driver) => {
  test('a link sets :target before it aims, where the engine allows it', async () => {
    await page.run((driver) => {
      css(':target { scroll-margin-top: 60px }');
      history.replaceState({ mine: 1 }, '');
      window.heard = [];
      for (const type of ['popstate', 'hashchange']) addEventListener(type, () => heard.push(type));
      render(
        <>
          <Link {...driver} />
          <Gap h={2000} />
          <Gap id="t" h={900} />
        </>,
      );
      window.painted = record();
    }, driver);
    await page.click('link');
    const { painted, ...seen } = await settled(() => ({
      top: topOf('t'),
      target: document.querySelector(':target')?.id,
      state: history.state,
      heard,
      painted,
    }));
    const landing = engine === 'webkit' ? { top: near(0) } : { top: near(60), target: 't' };
    expect(seen).toEqual({ ...landing, state: { mine: 1 }, heard: ['hashchange'] });
    expect(painted).toEqual([...painted].sort((a, b) => a - b));
    await page.run(() => (history.back(), until(() => !location.hash)));
    expect(await page.run(() => history.state)).toEqual({ mine: 1 });
  });

  // WebKitGTK has no such event.
  if (engine !== 'webkit') {
    if (!driver.duration) {
      test('a link fires scrollend once, and not for setting :target', async () => {
        await page.run((driver) => {
          window.ends = [];
          addEventListener('scrollend', () => ends.push(topOf('t')));
          render(
            <>
              <Link {...driver} />
              <Gap h={2000} />
              <Gap id="t" h={900} />
            </>,
          );
        }, driver);
        await page.click('link');
        expect(await settled(() => ends)).toEqual([near(0)]);
      });
    }

    test.each(['page', 'pane'])('scrollend fires on the %s, at the destination', async (where) => {
      const last = await page.run(
        async (driver, where) => {
          // Between two pixels, and close enough to be reached before the first check.
          const inner = gap(200.4) + gap(900, 't');
          html(
            where === 'pane'
              ? `<div id="box" style="height:300px;overflow:auto">${inner}</div>`
              : inner,
          );
          await frames(2);
          const ends = [];
          ($('box') ?? document).addEventListener('scrollend', () => ends.push(topOf('t')));
          await scrollToTarget('t', {
            ...driver,
            settle: 100,
            easing: driver.duration && 'easeOutQuint',
          });
          await rest();
          return ends.at(-1);
        },
        driver,
        where,
      );
      expect(last).toEqual(near(0));
    });
  }

  test.each([0, 60])(
    'a drawer that opens from %d px is not scrolled, and the page lands',
    async (from) => {
      await page.run(
        (driver, from) => {
          html(
            `${gap(2000)}<div id="drawer" style="overflow:hidden;max-height:${from}px;transition:max-height 900ms">${gap(200) + gap(400, 't')}</div>${gap(2000)}`,
          );
          render(<Link {...driver} onClick={() => ($('drawer').style.maxHeight = '500px')} />);
          window.tops = record(() => $('drawer').scrollTop);
        },
        driver,
        from,
      );
      await page.click('link');
      await page.run(() => until(() => $('drawer').clientHeight === 500));
      expect(await settled(() => [results, topOf('t'), Math.max(...tops)])).toEqual([
        ['arrived'],
        near(0),
        0,
      ]);
    },
  );

  test.each([0, 300])(
    'a menu that hands the focus back after %d ms does not undo its link',
    async (ms) => {
      await page.run(
        (driver, ms) => {
          html(
            `<div style="height:2000px"><button id="opener">Menu</button></div>${gap(900, 't')}`,
          );
          const close = () =>
            after(ms, () => (render(null), $('opener').focus(), (window.isClosed = true)));
          render(
            <div role="dialog">
              <Link {...driver} onClick={close} />
            </div>,
          );
        },
        driver,
        ms,
      );
      await page.click('link');
      await page.run(() => until(() => window.isClosed));
      expect(await settled(() => [results, topOf('t'), document.activeElement.id])).toEqual([
        ['arrived'],
        near(0),
        't',
      ]);
    },
  );
});

test('a dialog that the link opens, and a button that onEnd focuses, keep the focus', async () => {
  const focused = await page.run(async () => {
    html(
      `${gap(2000) + gap(900, 't')}<dialog id="d"><button id="ok">OK</button></dialog><button id="next" style="position:fixed;top:0">Next</button>`,
    );
    const seen = [];
    for (const onEnd of [() => $('next').focus(), () => after(50, () => $('d').showModal())]) {
      render(<Link smooth={false} onEnd={onEnd} />);
      $('link').click();
      await rest();
      seen.push(document.activeElement.id);
    }
    return seen;
  });
  expect(focused).toEqual(['next', 'ok']);
});

test('scroll anchoring that comes a frame after its shift is not someone else’s scroll', async () => {
  const top = await page.run(async () => {
    css('* { overflow-anchor: none }');
    html(gap(3000, 'above') + gap(40, 't') + gap(30_000));
    await scrollToTarget('t', { smooth: false, settle: 500 });
    await frames(6);
    $('above').style.height = '13000px';
    await until(() => scrollY > 12_000);
    jump(scrollY + 10_000);
    await rest();
    return topOf('t');
  });
  expect(top).toEqual(near(0));
});

test('the spy follows the page through a wrapper that only hides sideways overflow', async () => {
  await page.run(() => {
    html(
      `<div style="overflow-x:hidden;position:relative">${gap(2000) + gap(2000, 't')}<i style="position:absolute;bottom:-10px;width:9px;height:20px"></i></div>`,
    );
    render(<Link spy />);
  });
  expect(await page.atRest(() => $('link').ariaCurrent)).toBe(null);
  await page.run(() => jump(2100));
  expect(await page.atRest(() => $('link').ariaCurrent)).toBe('location');
});
