/** @fixture __tests__/libraries/fixtures/reactScroll.jsx */
// Each program is played on react-scroll itself and on the drop-in entry.
import { near, page, useCalmPage } from '../browser/harness/page.js';

const calmPage = useCalmPage();

function setUp(which) {
  window.rs = reactScroll[which];
  window.log = [];
  // In Strict Mode, the original's links subscribe twice.
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  if (which === 'original') window.render = (element) => flushSync(() => root.render(element));
  for (const name of ['begin', 'end']) {
    rs.Events.scrollEvent.register(name, (to, element) =>
      log.push([name, to, element?.textContent]),
    );
  }
  css(
    'nav { position: fixed; top: 0; right: 30px; z-index: 1 } #box { position: relative; height: 300px; width: 400px; overflow: auto }',
  );
  window.Sections = ({ style = { height: 1000 } }) =>
    ['a', 'b', 'c', 'd'].map((name) => (
      <rs.Element key={name} name={name} style={style}>
        {name}
      </rs.Element>
    ));
  window.show = (nav, body = <Sections />) =>
    render(
      <>
        {body}
        <nav>{nav}</nav>
      </>,
    );
  window.ended = (count = 1) => until(() => log.filter(([name]) => name === 'end').length >= count);
  window.go = (props, body) => {
    show(
      <rs.Link id="link" to="c" duration={150} {...props}>
        Go
      </rs.Link>,
      body,
    );
    $('link').click();
    return ended();
  };
  window.boxed = (
    <div id="box">
      <Sections />
    </div>
  );
  window.strip = (
    <div id="box" style={{ display: 'flex' }}>
      <Sections style={{ flex: '0 0 500px' }} />
    </div>
  );
  window.spies = (props, names = ['a', 'b', 'c']) =>
    names.map((to) => (
      <rs.Link
        key={to}
        id={`to-${to}`}
        to={to}
        spy
        {...props}
        onSetActive={(to, element) => log.push(['active', to, element.textContent])}
        onSetInactive={(to) => log.push(['inactive', to])}
      >
        {to}
      </rs.Link>
    ));
  window.visit = async (tops, id) => {
    for (const top of tops) await (jump(top, id), rest());
  };
}

async function play(which, program, { on = page, path } = {}) {
  await on.open(path);
  await on.run(setUp, which);
  const value = await on.run(program);
  return on.atRest(
    (value) => ({
      value,
      log,
      at: [scrollX, scrollY, $('box')?.scrollLeft, $('box')?.scrollTop],
      hash: location.hash,
      links: [...document.querySelectorAll('nav > *')].map((each) => [
        each.localName,
        each.className,
        each.style.color,
      ]),
    }),
    value ?? null,
  );
}

const programs = {
  'a Link jumps': () => go(),
  'offset is added': () => go({ offset: -80 }),
  'CSS insets are ignored': () => (
    css('html { scroll-padding: 30px } div { scroll-margin: 20px }'),
    go({ offset: 15 })
  ),
  'an offset that is NaN in the first render': async () => {
    await go({ offset: NaN, activeClass: null, duration: undefined, containerId: undefined });
  },
  'numbers as strings': async () => {
    show();
    rs.animateScroll.scrollTo('700', { duration: '80', delay: '20' });
    await ended();
  },
  'a position that is no number throws nothing': async () => {
    show();
    for (const value of [NaN, undefined]) {
      rs.animateScroll.scrollTo(value, { duration: 20 });
      rs.animateScroll.scrollMore(value, { duration: 20 });
    }
    await rest();
    log.length = 0;
  },
  'a link with no to has no href': () => (
    show(<rs.Link id="link">Go</rs.Link>),
    $('link').hasAttribute('href')
  ),
  'target="_blank" scrolls': () => go({ target: '_blank' }),
  'onClick focuses a field': async () => {
    html('<input id="field" style="position:fixed;top:0">');
    await go({ onClick: () => $('field').focus() });
    return document.activeElement.id;
  },
  'at the end of the page, a smooth link to the short last section': async () => {
    const body = (
      <>
        <Gap h={2000} />
        <Sections style={{ height: 100 }} />
      </>
    );
    show(null, body);
    jump(9999);
    await go({ to: 'd', smooth: true }, body);
  },
  'smooth animates': () => go({ smooth: true }),
  'a named easing, a duration as text, and props with no effect': () =>
    go({ smooth: 'easeOutQuint', duration: '100', isDynamic: true, absolute: true }),
  'duration is given the signed distance': async () => {
    show();
    jump(2500);
    await go({ smooth: true, duration: (distance) => (log.push(['distance', distance]), 100) });
    log.sort();
  },
  'begin comes after the delay': async () => {
    const done = go({ smooth: true, delay: 200 });
    const early = [log.length, scrollY];
    await done;
    return early;
  },
  'an animation with nowhere to go only ends': () => go({ to: 'a', smooth: true }),
  containerId: () =>
    go(
      { containerId: 'box', offset: -20 },
      <>
        <Gap h={900} />
        {boxed}
      </>,
    ),
  container: () => (show(null, boxed), go({ container: $('box'), smooth: true }, boxed)),
  'a pane that is not named stays': () =>
    go(
      { to: 'b' },
      <>
        {boxed}
        <Gap h={3000} />
      </>,
    ),
  horizontal: () => go({ containerId: 'box', horizontal: true, smooth: true, offset: 10 }, strip),
  'onClick runs first, and cannot veto': () =>
    go({ onClick: (event) => (event.preventDefault(), log.push(['click'])) }),
  'an id, a name and a class are found': () => {
    html(
      gap(700) +
        gap(700, 'x') +
        '<p name="y" style="height:700px;margin:0"></p><p class="z" style="height:700px;margin:0"></p>',
    );
    return ['x', 'y', 'z'].map((name) => (rs.scroller.scrollTo(name), scrollY));
  },
  'a Button': () => {
    show(
      <rs.Button id="link" to="b" className="mine">
        Go
      </rs.Button>,
    );
    $('link').click();
    return $('link')
      .getAttributeNames()
      .filter((name) => name !== 'style')
      .sort();
  },
  'an Element keeps its name out of the DOM, and follows a change of it': () => {
    const named = (name) => render(<rs.Element id="e" name={name} className="k" />);
    named('old');
    named('new');
    return [$('e').outerHTML, rs.scroller.get('new').id];
  },
  'the scroller’s registry': () => {
    const { scroller } = rs;
    html(gap(900) + gap(900, 'x'));
    scroller.register('own', $('x'));
    scroller.scrollTo('own', { offset: -5 });
    scroller.unregister('own');
    scroller.register('other', $('x'));
    scroller.unmount();
    scroller.setActiveLink('own');
    return [!!scroller.get('own'), !!scroller.get('other'), scroller.getActiveLink()];
  },
  animateScroll: async () => {
    show();
    const tops = [];
    const calls = [['scrollTo', 500], ['scrollMore', 150], ['scrollToBottom'], ['scrollToTop']];
    for (const [name, ...args] of calls) {
      rs.animateScroll[name](...args, { duration: 80 });
      await ended(tops.length + 1);
      tops.push(scrollY);
    }
    return tops;
  },
  'animateScroll across a pane': () => {
    show(null, strip);
    rs.animateScroll.scrollTo(300, { containerId: 'box', horizontal: true, duration: 80 });
    return ended();
  },
  'animateTopScroll and getAnimationType': async () => {
    show();
    jump(100);
    rs.animateScroll.animateTopScroll(200, { duration: 80 }, 'name', rs.scroller.get('b'));
    await ended();
    return [true, 'linear', 'easeInCubic', 'easeInOutQuart', 'unknown'].map((smooth) =>
      rs.animateScroll.getAnimationType({ smooth })(0.7).toFixed(6),
    );
  },
  'a removed handler is not called': () => {
    rs.Events.scrollEvent.remove('begin');
    return go();
  },
  'the higher-order components, and Helpers': () => {
    const Target = rs.ScrollElement(({ parentBindings, name }) => (
      <div ref={(node) => void (parentBindings.domNode = node)} style={{ height: 900 }}>
        {name}
      </div>
    ));
    const Item = rs.ScrollLink(
      (props) => (window.given = Object.keys(props).sort()) && <b {...props} />,
    );
    show(
      <Item id="link" to="own" offset={5} title="t" />,
      <>
        <Gap h={900} />
        <Target name="own" />
      </>,
    );
    $('link').click();
    return [
      given,
      Object.keys(rs.Helpers).sort(),
      Object.keys(rs.default)
        .filter((name) => name !== 'default')
        .sort(),
    ];
  },
  'a custom scroller': () => {
    const Item = rs.ScrollLink((props) => <b {...props} />, {
      ...rs.scroller,
      scrollTo: (to, { offset }) => log.push([to, offset]),
    });
    show(<Item id="link" to="c" />);
    $('link').click();
  },
  'the spy, with a gap before and after': async () => {
    show(
      spies({ activeStyle: { color: 'red' }, spyThrottle: 0 }),
      <>
        <Gap h={500} />
        <Sections />
      </>,
    );
    await visit([600, 1499, 1500, 3600, 2600]);
    return rs.scroller.getActiveLink();
  },
  'the spy with an offset and a class, in a pane': async () => {
    const body = (
      <div id="box">
        <Gap h={500} />
        <Sections />
      </div>
    );
    show(spies({ containerId: 'box', offset: -50, activeClass: 'on', className: 'k' }), body);
    await visit([440, 450, 1450], 'box');
  },
  'scrollSpy.update': async () => {
    show(spies());
    rs.scrollSpy.update();
    await rest();
  },
  hashSpy: async () => {
    show(
      spies({ hashSpy: true }),
      <>
        <Gap h={500} />
        <Sections />
      </>,
    );
    const { length } = navigation.entries();
    await visit([600, 1600]);
    return navigation.entries().length - length;
  },
  saveHashHistory: async () => {
    show(
      spies({ hashSpy: true, saveHashHistory: true }),
      <>
        <Gap h={500} />
        <Sections />
      </>,
    );
    let pushes = 0;
    intercept(history, 'pushState', () => pushes++);
    await visit([600, 100]);
    return pushes;
  },
};

test.each(Object.keys(programs))('the same on both: %s', async (name) => {
  const expected = await play('original', programs[name]);
  expect(await play('dropIn', programs[name])).toEqual(expected);
  expect(await page.run(() => complaints)).toEqual([]);
});

test('the same on both: hashSpy scrolls to the hash that the page is opened with', async () => {
  const program = () => (show(spies({ hashSpy: true })), until(() => scrollY));
  for (const which of ['original', 'dropIn']) {
    expect(await play(which, program, { path: '/#c' })).toMatchObject({
      at: [0, 2000, null, null],
      hash: '#c',
    });
  }
});

test.each([false, true])(
  'the same on both: the wheel, with ignoreCancelEvents %s',
  async (ignoreCancelEvents) => {
    for (const which of ['original', 'dropIn']) {
      await page.open();
      await page.run(setUp, which);
      await page.run(
        (ignoreCancelEvents) => void go({ smooth: true, duration: 2500, ignoreCancelEvents }),
        ignoreCancelEvents,
      );
      await page.wheel(300, 300, 10);
      await page.run(() => ended());
      expect(await page.atRest(() => scrollY === 2000)).toBe(ignoreCancelEvents);
    }
  },
);

test.each([
  ['no styles', ''],
  ['a colour around it', 'nav { color: green; text-decoration: underline; cursor: help }'],
  [
    'a rule for its element',
    'a { color: red; text-decoration: underline dotted; cursor: pointer }',
  ],
  ['a rule with no specificity, in a layer', '@layer base { :where(a) { color: red } }'],
])('the same on both: how a link looks, with %s', async (_, rules) => {
  const looks = [];
  for (const which of ['original', 'dropIn']) {
    await page.open();
    await page.run(setUp, which);
    const style = await page.run((rules) => {
      css(rules);
      show(
        <rs.Link id="link" to="c">
          Go
        </rs.Link>,
      );
      const style = getComputedStyle($('link'));
      return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
    }, rules);
    looks.push([style, await page.tab.screenshot({ encoding: 'base64' })]);
  }
  expect(looks[1]).toEqual(looks[0]);
});

test('the same on both: the page after a click and then a key', async () => {
  const looks = [];
  for (const which of ['original', 'dropIn']) {
    await play(which, () =>
      show(
        <rs.Link id="link" to="c" offset={-50}>
          Go
        </rs.Link>,
      ),
    );
    await page.click('link');
    await page.press('ArrowLeft');
    await page.run(() => rest());
    looks.push(await page.tab.screenshot({ encoding: 'base64' }));
  }
  expect(looks[1]).toBe(looks[0]);
});

describe('only the drop-in is right', () => {
  const both = async (program, options) => [
    (await play('original', program, options)).value,
    (await play('dropIn', program, options)).value,
  ];

  test('when content grows on the way', async () => {
    const tops = await both(async () => {
      const done = go({ smooth: true, duration: 600 });
      await until(() => scrollY > 0);
      rs.scroller.get('b').style.height = '1400px';
      await done;
      return topOf(rs.scroller.get('c'));
    });
    expect(tops).toEqual([near(400), near(0)]);
  });

  test('with three short last sections', async () => {
    const active = await both(async () => {
      show(
        spies({}, ['a', 'b', 'c', 'd']),
        <>
          <Sections style={{ height: 250 }} />
        </>,
      );
      $('to-d').click();
      await rest();
      return document.querySelector('.active').id;
    });
    expect(active).toEqual(['to-b', 'to-d']);
  });

  test('under reduced motion', async () => {
    const jumped = await both(() => (void go({ smooth: true }), scrollY === 2000), {
      on: calmPage(),
    });
    expect(jumped).toEqual([false, true]);
  });

  test('with two spied containers', async () => {
    const classes = await both(async () => {
      const pane = (id) => (
        <div id={id} style={{ height: 200, overflow: 'auto' }}>
          <Gap h={500} />
          <Gap id={`in-${id}`} h={500} />
        </div>
      );
      show(
        ['p', 'q'].map((id) => spies({ containerId: id }, [`in-${id}`])),
        <>
          {pane('p')}
          {pane('q')}
        </>,
      );
      await visit([600], 'p');
      await visit([600], 'q');
      return [$('to-in-p').className, $('to-in-q').className];
    });
    expect(classes[1]).toEqual(['active', 'active']);
    expect(classes[0]).not.toEqual(classes[1]);
  });

  test('by keyboard', async () => {
    const tops = [];
    for (const which of ['original', 'dropIn']) {
      await play(which, () => show(<rs.Link to="c">Go</rs.Link>));
      for (const key of ['Tab', 'Enter']) await page.press(key);
      tops.push(await page.atRest(() => scrollY));
    }
    expect(tops).toEqual([0, 2000]);
  });
});

describe.each(['original', 'dropIn'])('%s', (which) => {
  test.each([
    ['a Link', () => $('link').click()],
    ['scroller.scrollTo', () => rs.scroller.scrollTo('c')],
  ])('%s with no smooth glides under scroll-behavior: smooth', async (_, act) => {
    await play(which, () => {
      css('html { scroll-behavior: smooth }');
      show(<rs.Link id="link" to="c" children="Go" />);
    });
    const atOnce = await page.run(`() => ((${act})(), scrollY)`);
    await page.run(() => until(() => scrollY > 1990));
    expect([atOnce, await page.atRest(() => scrollY)]).toEqual([0, near(2000)]);
  });

  test('Ctrl and a click on a Link whose href leads elsewhere opens no such page', async () => {
    const { value, at } = await play(which, () => {
      show(<rs.Link id="link" to="c" href="c" children="Go" />);
      const click = new MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey: true });
      $('link').dispatchEvent(click);
      return click.defaultPrevented;
    });
    expect([value, at[1]]).toEqual([true, 2000]);
  });
});
