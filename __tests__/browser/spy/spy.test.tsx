import { near, page, useFixture, VIEW } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css('nav { position: fixed; top: 100px; right: 40px; z-index: 1 } nav a { display: block }');
    window.Links = ({ count, ...props }) => (
      <nav>
        {Array.from({ length: count }, (_, index) => (
          <ScrollLink key={index} id={`to${index}`} to={`s${index}`} spy settle={100} {...props}>
            {index}
          </ScrollLink>
        ))}
      </nav>
    );
    window.sections = (heights) =>
      heights.map((height, index) => gap(height, `s${index}`)).join('');
    window.show = (heights, props) => {
      html(sections(heights));
      render(<Links count={heights.length} {...props} />);
    };
    window.current = () =>
      [...document.querySelectorAll('[aria-current=location]')].map((link) => link.id).join();
  }),
);
const activeAt = async (y, id) => {
  await page.run((y, id) => jump(y, id), y, id);
  return page.atRest(() => current());
};

test('the last link is active at the end, however short its section', async () => {
  await page.run(() => show([900.4, 900.4, 200.4]));
  expect(await activeAt(1900 - VIEW)).toBe('to1');
  expect(await activeAt(9999)).toBe('to2');
});

test('a clicked link is active at once, and stays so until the reader scrolls', async () => {
  await page.run(() => {
    window.log = [];
    show([2000, 2000, 150, 150, 150], {
      activeClassName: 'on',
      onActiveChange: (isActive) => log.push(isActive),
    });
  });
  await page.atRest(() => void (window.seen = record(current)));
  await page.click('to3');
  expect(await page.atRest(() => [...new Set(seen)].filter((id) => id !== 'to0'))).toEqual(['to3']);
  expect(await page.run(() => [$('to3').className, 'active' in $('to3').dataset, log])).toEqual([
    'on',
    true,
    [true, false, true],
  ]);
  await page.wheel(300, 300, -100);
  await page.run(() => until(() => scrollY < 3840));
  expect(await page.atRest(() => current())).toBe('to1');
});

test('nothing is active before the first section', async () => {
  await page.run(() => (html(gap(1500)), show([900, 900])));
  expect(await activeAt(1490)).toBe('');
  expect(await activeAt(1500)).toBe('to0');
});

test.each([70, 'auto'])(
  'under a header, with offset %s, the visible heading is active',
  async (offset) => {
    await page.run((offset) => {
      html(`<header style="position:fixed;top:0;width:100%;height:70px"></header>${gap(500)}`);
      show([50, 900, 900], { offset });
    }, offset);
    expect(await activeAt(475)).toBe('to0');
    expect(await activeAt(480)).toBe('to1');
  },
);

test('it is right at mount, and goes by the order on the page', async () => {
  const active = await page.run(() => {
    html(gap(900, 's2') + gap(900, 's0') + gap(2000, 's1'));
    jump(1000);
    render(<Links count={3} />);
    return until(current).then(current);
  });
  expect(active).toBe('to0');
});

test('it follows sections that resize, go, hide and come, with no scroll', async () => {
  await page.run(() => (css('* { overflow-anchor: none }'), show([900, 900, 900, 3000])));
  expect(await activeAt(1000)).toBe('to1');
  await page.run(() => css('#s0 { height: 1200px !important }'));
  expect(await page.atRest(() => current())).toBe('to0');
  await page.run(() => $('s0').remove());
  expect(await page.atRest(() => current())).toBe('to2');
  await page.run(() => css('#s2 { display: none }'));
  expect(await page.atRest(() => current())).toBe('to3');
  await page.run(() => $('s3').insertAdjacentHTML('beforebegin', gap(900, 's0')));
  expect(await page.atRest(() => current())).toBe('to0');
});

test('inside a pane, links and the hook agree and share one listener', async () => {
  await page.run(() => {
    html(
      `${gap(50)}<div id="box" style="height:300px;overflow:auto">${sections([400, 400, 400, 400])}</div>${gap(2000)}`,
    );
    const Hook = () =>
      void (window.id = useScrollSpy(['s0', 's1', 's2', 's3'], { container: 'box', offset: 20 }));
    render(
      <>
        <Links count={4} offset={20} />
        <Hook />
      </>,
    );
  });
  expect(await activeAt(780, 'box')).toBe('to2');
  expect(await page.run(() => [id, countListeners($('box'), 'scroll')])).toEqual(['s2', 1]);
  await page.run(() => render(null));
  expect(
    await page.atRest(() => [countListeners($('box'), 'scroll'), running().observers]),
  ).toEqual([0, 0]);
});

test('a body that only hides sideways overflow is not taken for the scroller', async () => {
  await page.run(() => {
    css('html, body { overflow-x: hidden } #s0 { width: 2000px }');
    show([900, 900, 900]);
  });
  expect(await activeAt(1000)).toBe('to1');
  await page.run(() => scrollToPosition({ y: 10 }, { smooth: false, settle: 0 }));
  expect(await page.atRest(() => [scrollY, current()])).toEqual([10, 'to0']);
});

test('it reads a strip from right to left in RTL', async () => {
  await page.run(() => {
    css('#box { display: flex; width: 300px; overflow: auto } #box > div { width: 300px }');
    html(`<div id="box" dir="rtl">${sections([90, 90, 90, 90])}</div>`);
    render(<Links count={4} />);
    $('box').scrollLeft = -400;
  });
  expect(await page.atRest(() => current())).toBe('to1');
});

test('the hash is kept in step through 200 sections, with few writes and no new entry', async () => {
  const seen = await page.run(async () => {
    const ids = Array.from({ length: 200 }, (_, index) => `s${index}`);
    html(sections(ids.map(() => 700)));
    const Hook = () => void useScrollSpy(ids, { history: 'replace' });
    render(<Hook />);
    const { length } = history;
    const writes = [];
    const note = () => writes.push(performance.now());
    if (window.navigation) navigation.addEventListener('currententrychange', note);
    else intercept(history, 'replaceState', note);
    for (let index = 0; index < 200; index++) {
      jump(index * 700);
      await frames(1);
    }
    await rest();
    const shortest = Math.min(...writes.slice(1).map((time, index) => time - writes[index]));
    return [history.length - length, location.hash, writes.length > 1 && shortest > 300];
  });
  expect(seen).toEqual([0, '#s199', true]);
});

test('with 1000 links, a change of section re-renders two and measures a few', async () => {
  await page.run(() => {
    window.rendered = new Set();
    html(sections(Array(1000).fill(700)));
    const note = (id) => rendered.add(id);
    render(
      <nav>
        {Array.from({ length: 1000 }, (_, index) => (
          <React.Profiler key={index} id={`to${index}`} onRender={note}>
            <ScrollLink id={`to${index}`} to={`s${index}`} spy />
          </React.Profiler>
        ))}
      </nav>,
    );
  });
  await activeAt(700 * 500);
  await page.run(() => {
    rendered.clear();
    window.reads = 0;
    intercept(Element.prototype, 'getBoundingClientRect', () => reads++);
  });
  expect(await activeAt(700 * 501)).toBe('to501');
  expect(await page.run(() => [...rendered].sort())).toEqual(['to500', 'to501']);
  expect(await page.run(() => reads)).toBeLessThan(10);
});

test.each([undefined, 'all'])(
  'a sticky list with KeepInView (container %s) follows, and the page still lands',
  async (container) => {
    const seen = await page.run(
      async (props) => {
        const ids = Array.from({ length: 60 }, (_, index) => `s${index}`);
        const Page = () => {
          const active = useScrollSpy(ids);
          return (
            <div style={{ display: 'flex' }}>
              <div
                id="list"
                style={{ position: 'sticky', top: 0, height: 300, width: 100, overflow: 'auto' }}
              >
                {ids.map((id) => (
                  <KeepInView
                    key={id}
                    id={`row-${id}`}
                    when={id === active}
                    style={{ height: 30 }}
                    {...props}
                  />
                ))}
              </div>
              <div style={{ flex: 1 }}>
                {ids.map((id) => (
                  <Gap key={id} id={id} h={400} />
                ))}
              </div>
            </div>
          );
        };
        render(<Page />);
        const result = await scrollToTarget('s50');
        await rest();
        return [result, topOf('s50'), rect('row-s50').bottom];
      },
      { container },
    );
    expect(seen).toEqual(['arrived', near(0), near(300)]);
  },
);

test.each([
  [[700, 700, 200, 200, 200], 0],
  [[700, 700, 200, 200, 200], 150],
  [[100, 100, 100, 900, 100, 100], 300],
])('of sections %j, with spyOffset %d, each is active in its turn', async (heights, spyOffset) => {
  const seen = await page.run(
    async (heights, spyOffset) => {
      show(heights, { spyOffset });
      await rest();
      const seen = [current()];
      for (let y = 40, last = -1; scrollY > last; y += 40) {
        last = scrollY;
        jump(y);
        await frames(3);
        if (current() !== seen.at(-1)) seen.push(current());
      }
      return seen;
    },
    heights,
    spyOffset,
  );
  expect(seen).toEqual(heights.map((_, index) => `to${index}`));
});

test.each(['link', 'provider', 'hook'])(
  'spyOffset on the %s turns a section active that much sooner, and a click lands as before',
  async (owner) => {
    await page.run((owner) => {
      html(sections([1000, 1000, 2000]));
      const own = (name) => (owner === name ? { spyOffset: 200 } : {});
      const Hook = () => void (window.id = useScrollSpy(['s0', 's1', 's2'], own('hook')));
      render(
        <ScrollProvider offset={50} {...own('provider')}>
          <Links count={3} {...own('link')} />
          <Hook />
        </ScrollProvider>,
      );
      window.active = () => (owner === 'hook' ? id : current().replace('to', 's'));
    }, owner);
    const at = async (y) => (await activeAt(y), page.run(() => active()));
    expect([await at(745), await at(750)]).toEqual(['s0', 's1']);
    await page.click('to2');
    expect(await page.atRest(() => topOf('s2'))).toEqual(near(50));
    expect([await at(1930), await at(1745)]).toEqual(['s2', 's1']);
  },
);

test('data-active is "true" where the caller gives it a value, as shadcn/ui does', async () => {
  await page.run(() => {
    html(sections([2000, 2000]));
    render(
      <nav>
        <ScrollLink to="s0" spy />
        <ScrollLink to="s0" spy data-active={false} />
        <ScrollLink to="s0" spy asChild>
          <button data-active={false} />
        </ScrollLink>
        <ScrollLink to="s1" spy data-active={false} />
      </nav>,
    );
  });
  expect(
    await page.atRest(() =>
      [...document.querySelector('nav').children].map((each) => each.dataset.active),
    ),
  ).toEqual(['', 'true', 'true', 'false']);
});

test('an onActiveChange that throws is reported, and the app and the spy go on', async () => {
  await page.run(() =>
    show([900, 2000], {
      onActiveChange() {
        throw new Error('Broken');
      },
    }),
  );
  expect(await activeAt(1000)).toBe('to1');
  const reported = await page.run(() => complaints.splice(0));
  expect(reported.length).toBeGreaterThan(0);
  // WebKit hides the message of an error from a script that its driver has sent.
  expect(reported.filter((each) => !/Broken|Script error/.test(each))).toEqual([]);
});

test('after a reload, the link to a short section in the last screen is marked again', async () => {
  const open = () => {
    html([2000, 150, 150, 150].map((height, index) => gap(height, `s${index}`)).join(''));
    window.isOpen = true;
    render(
      <nav style={{ position: 'fixed', top: 100 }}>
        {[0, 1, 2, 3].map((n) => (
          <ScrollLink key={n} id={`to${n}`} to={`s${n}`} spy children={n} />
        ))}
        <RestoreScroll waitFor={0} />
      </nav>,
    );
  };
  await page.run(open);
  await page.click('to2');
  await page.atRest(() => void after(0, () => location.reload()));
  while (await page.run(() => !window.React || !!window.isOpen).catch(() => true));
  await page.run(open);
  const marked = () => page.atRest(() => document.querySelector('[aria-current]').id);
  expect(await marked()).toBe('to2');
  await page.run(() => (jump(500), rest().then(() => jump(9999))));
  expect(await marked()).toBe('to3');
});

test.each([
  ['is inside', `<div id="s0">PART</div>`, 'to-part,to0'],
  ['has a lower heading than', '<h2 id="s0">A</h2>HEADING', 'to-part,to0'],
  ['only follows', '<div id="s0">A</div>PART', 'to-part'],
])('a hidden link to a section that %s a shown link’s', async (_, markup, marked) => {
  await page.run((markup) => {
    const parts = { PART: gap(900, 'part'), HEADING: `<h3 id="part">B</h3>${gap(900)}` };
    html(markup.replace(/PART|HEADING/, (name) => gap(900) + parts[name]) + gap(900, 's1'));
    render(
      <>
        <ScrollLink id="to-part" to="part" spy hidden />
        <Links count={2} />
      </>,
    );
  }, markup);
  expect([await activeAt(1200), await activeAt(300)]).toEqual([marked, 'to0']);
});
