import { near, page, useFixture } from '../harness/page.js';
import { defineSite } from './site.js';

/** The warning under a router that only notes where it is asked to go. */
const NEVER_CAME = expect.stringContaining('did not come');

useFixture();
beforeEach(() =>
  page.run(() => {
    css('nav { position: fixed; top: 100px; z-index: 1 }');
    window.Page = ({ children }) => (
      <>
        <nav>{children}</nav>
        <Gap h={2000} />
        <Gap h={40} id="t" className="target" />
        <Gap h={2000} />
      </>
    );
    window.Quick = (props) => <ScrollProvider settle={0} {...props} />;
    window.show = (children, defaults) =>
      render(
        <Quick {...defaults}>
          <Page>{children}</Page>
        </Quick>,
      );
  }),
);
const targetTop = () => page.atRest(() => topOf('t'));

describe('ScrollLink', () => {
  test('works by keyboard, pushes one entry, and lands again with no second one', async () => {
    const length = await page.run(
      () => (
        show(
          <ScrollLink id="link" to="t" offset={60}>
            Go
          </ScrollLink>,
        ),
        history.length
      ),
    );
    await page.press('Tab');
    await page.press('Enter');
    expect(await page.atRest(() => [topOf('t'), location.hash, document.activeElement.id])).toEqual(
      [near(60), '#t', 't'],
    );
    await page.run(() => {
      window.pushes = 0;
      intercept(history, 'pushState', () => pushes++);
      jump(0);
    });
    await page.click('link');
    expect(await page.atRest(() => [topOf('t'), pushes])).toEqual([near(60), 0]);
    expect(await page.run(() => history.length)).toBeLessThanOrEqual(length + 1);
  });

  test.each([
    ['push', ['pushState'], '#t'],
    ['replace', ['replaceState'], '#t'],
    ['none', [], ''],
  ])('history="%s"', async (mode, calls, hash) => {
    await page.run((mode) => {
      window.calls = [];
      history.replaceState({ mine: 1 }, '');
      for (const name of ['pushState', 'replaceState'])
        intercept(history, name, () => calls.push(name));
      show(
        <ScrollLink id="link" href="#t" history={mode}>
          Go
        </ScrollLink>,
      );
    }, mode);
    await page.click('link');
    expect(await page.atRest(() => [calls, location.hash, history.state, topOf('t')])).toEqual([
      calls,
      hash,
      { mine: 1 },
      near(0),
    ]);
  });

  test('asChild makes a button a link, with both handlers and both refs', async () => {
    await page.run(() => {
      window.log = [];
      window.refs = [React.createRef(), React.createRef()];
      show(
        <ScrollLink asChild to="t" ref={refs[0]} className="outer" onClick={() => log.push('link')}>
          <button id="link" ref={refs[1]} className="inner" onClick={() => log.push('child')}>
            Go
          </button>
        </ScrollLink>,
      );
    });
    await page.click('link');
    expect(await targetTop()).toEqual(near(0));
    expect(
      await page.run(() => [log, refs.map((ref) => ref.current.id), $('link').outerHTML]),
    ).toEqual([
      ['child', 'link'],
      ['link', 'link'],
      expect.stringMatching(/^<button (?!.*href).*class="inner outer"/),
    ]);
  });

  test('the caller’s handler can veto', async () => {
    await page.run(() =>
      show(
        <ScrollLink id="link" to="t" onClick={(event) => event.preventDefault()}>
          Go
        </ScrollLink>,
      ),
    );
    await page.click('link');
    expect(await page.atRest(() => [scrollY, location.hash])).toEqual([0, '']);
  });

  test.each([`a"b'c`, 'a[0]', '50%', 'a b'])('the id %s is only text', async (id) => {
    await page.run((id) => {
      show(
        <ScrollLink id="link" to={id} spy smooth={false}>
          Go
        </ScrollLink>,
      );
      $('t').id = id;
    }, id);
    await page.click('link');
    expect(await page.atRest(() => [scrollY, $('link').ariaCurrent])).toEqual([2000, 'location']);
  });

  test.each(['javascript:window.ran=1', ' jAva\tscript:window.ran=1', 'data:text/html,x'])(
    'never goes to %j',
    async (href) => {
      await page.run((href) => {
        const Button = () => void (window.go = useScrollTo());
        show(
          <>
            <ScrollLink id="link" href={href}>
              Go
            </ScrollLink>
            <Button />
          </>,
        );
        go(href, { waitFor: 0 });
      }, href);
      await page.click('link');
      expect(await page.atRest(() => [!!window.ran, $('link').hasAttribute('href')])).toEqual([
        false,
        false,
      ]);
      expect(await page.run(() => complaints.splice(0))).toEqual([
        expect.stringContaining('not an address'),
      ]);
    },
  );

  test('a malformed hash throws nothing, and moves nothing', async () => {
    await page.open('/#%E0%A4%A');
    await page.run(() =>
      render(
        <ScrollProvider waitFor={0}>
          <ScrollLink id="link" href="#%E0%A4%A" waitFor={0} spy>
            Go
          </ScrollLink>
          <Gap h={3000} />
        </ScrollProvider>,
      ),
    );
    await page.click('link');
    expect(await page.atRest(() => [scrollY, complaints.splice(0)])).toEqual([
      0,
      [expect.stringContaining('%E0%A4%A')],
    ]);
  });

  test('to="top" goes to the top of a page whose body scrolls', async () => {
    await page.run(() => {
      css('html { overflow: hidden; height: 100% } body { overflow: auto; height: 100% }');
      show(
        <ScrollLink id="link" to="top">
          Top
        </ScrollLink>,
      );
      jump(900, document.body);
    });
    await page.click('link');
    expect(await page.atRest(() => document.body.scrollTop)).toBe(0);
  });
});

describe('a link to another page', () => {
  beforeEach(() =>
    page.run(() => {
      /** The least that a router does: the address changes first, and the page a little later. */
      window.Site = ({ isWired, href }) => {
        const [route, setRoute] = React.useState('first');
        const navigate = (path) => {
          results.push(path);
          history.pushState(null, '', path);
          after(50, () => setRoute('second'));
        };
        const onClick = (event) =>
          event.defaultPrevented || (event.preventDefault(), navigate(href));
        const content = (
          <div role="presentation" onClick={onClick}>
            <nav>
              <ScrollLink id="link" href={href} offset={70} settle={0}>
                Go
              </ScrollLink>
            </nav>
            <Gap key={`above ${route}`} h={route === 'first' ? 1000 : 2500} />
            <Gap key={route} id="t" h={2000} />
          </div>
        );
        return isWired ? (
          <ScrollProvider router={{ route, navigate }}>{content}</ScrollProvider>
        ) : (
          content
        );
      };
    }),
  );

  test.each([true, false])(
    'waits for the new page, though the old one has that id (router given: %s)',
    async (isWired) => {
      await page.run((isWired) => {
        render(<Site isWired={isWired} href="/second#t" />);
        window.seen = record();
      }, isWired);
      await page.click('link');
      await page.run(() => until(() => scrollY > 0));
      expect(await page.atRest(() => [[...new Set(seen)].filter(Boolean), results])).toEqual([
        [2430],
        ['/second#t'],
      ]);
    },
  );
});

describe('ScrollProvider', () => {
  test('a router’s setHash writes the hash, and its basePath is in hrefs but not in paths', async () => {
    await page.run(() => {
      history.replaceState(null, '', '/base/');
      const keep = (...call) => results.push(call);
      show(
        <>
          <ScrollLink id="here" href="/#t" history="replace">
            A
          </ScrollLink>{' '}
          <ScrollLink id="away" href="/about#t">
            B
          </ScrollLink>
        </>,
        { router: { route: 'home', basePath: '/base', navigate: keep, setHash: keep } },
      );
    });
    await page.click('here');
    expect(await targetTop()).toEqual(near(0));
    await page.click('away');
    expect(await page.run(() => [$('away').pathname, location.hash, results])).toEqual([
      '/base/about',
      '',
      [
        ['#t', { replace: true }],
        ['/about#t', { replace: false }],
      ],
    ]);
    expect(await page.atRest(() => complaints.splice(0))).toEqual([NEVER_CAME]);
  });

  test('a prop beats the nearest provider, which beats the one around it', async () => {
    await page.run(() =>
      show(
        <ScrollProvider offset={50}>
          <ScrollLink id="inherits" to="t">
            A
          </ScrollLink>{' '}
          <ScrollLink id="own" to="t" offset={10}>
            B
          </ScrollLink>
        </ScrollProvider>,
        { offset: 90, block: 'end' },
      ),
    );
    await page.click('inherits');
    expect(await targetTop()).toEqual(near(510));
    await page.click('own');
    expect(await targetTop()).toEqual(near(550));
  });

  test('a page opened with a hash lands where its link would, on a target that comes late', async () => {
    await page.open('/#late');
    await page.run(() => {
      render(
        <ScrollProvider>
          <ScrollLink to="late" offset={80}>
            Go
          </ScrollLink>
        </ScrollProvider>,
      );
      after(200, () => html(gap(2000) + gap(40, 'late') + gap(2000)));
    });
    expect(await page.atRest(() => topOf('late'))).toEqual(near(80));
  });
});

test.each([
  ['lands under smooth scrolling CSS', 'html { scroll-behavior: smooth }', false, 2920],
  ['leaves a reader who scrolled away before scripts ran', '', true, 500],
])('a page opened with a hash %s', async (_, rules, hasLeft, y) => {
  await page.open('/#t');
  await page.run(
    async (rules, hasLeft) => {
      css(`html { scroll-behavior: auto } ${rules}`);
      html(`${gap(3000) + gap(40, 't') + gap(3000)}`);
      $('t').scrollIntoView();
      await until(() => scrollY > 0);
      if (hasLeft) {
        jump(500);
        await until(
          () =>
            performance.now() - performance.getEntriesByType('navigation')[0].responseStart > 1100,
        );
      }
      render(<ScrollProvider offset={80} />);
    },
    rules,
    hasLeft,
  );
  expect(await page.atRest(() => scrollY)).toEqual(near(y));
});

test('a page opened with a hash lands, though an effect of the app sends it to the top', async () => {
  await page.open('/#t');
  await page.run(() => {
    html(gap(3000) + gap(40, 't') + gap(3000));
    render(<ScrollProvider offset={80} />);
    after(0, () => jump(0));
    return frames(3);
  });
  expect(await page.atRest(() => topOf('t'))).toEqual(near(80));
});

describe('useScrollTo', () => {
  test.each(['t', '#t', 'http-api', 'a/b'])('takes %s for an id', async (id) => {
    await page.run((id) => {
      const Hook = () => void (window.go = useScrollTo());
      show(<Hook />);
      $('t').id = id.replace('#', '');
      window.returned = typeof go(id, 70);
    }, id);
    expect(await page.atRest(() => [scrollY, returned])).toEqual([near(1930), 'undefined']);
  });

  test.each([
    ['on / by default', {}, {}, ['/#late']],
    ['on the provider’s fallbackPath', { fallbackPath: '/home' }, {}, ['/home#late']],
    ['on the call’s', { fallbackPath: '/home' }, { fallbackPath: '/docs' }, ['/docs#late']],
    ['here, if the provider’s is null', { fallbackPath: null }, {}, []],
    ['here, if the call’s is null', { fallbackPath: '/home' }, { fallbackPath: null }, []],
    ['here, with no router', { router: null, fallbackPath: '/home' }, {}, []],
  ])('looks for a missing id %s', async (_, defaults, options, paths) => {
    await page.run(
      (defaults, options) => {
        history.replaceState(null, '', '/about');
        const Hook = () => void (window.go = useScrollTo());
        const router = { route: 'about', navigate: (path) => results.push(path) };
        show(<Hook />, { ...defaults, router: 'router' in defaults ? undefined : router });
        go('late', options);
        $('t').id = 'late';
      },
      defaults,
      options,
    );
    expect(await page.atRest(() => [results, scrollY, complaints.splice(0)])).toEqual([
      paths,
      near(paths.length ? 0 : 2000),
      paths.map(() => NEVER_CAME),
    ]);
  });
});

describe('ScrollIntoView', () => {
  test.each([
    [{}, 0, true],
    [{ smooth: false }, 0, false],
    [{ alignToTop: true }, 0, true],
    [
      { scrollOptions: { block: 'end', behavior: 'auto' }, alignToTop: true, smooth: true },
      560,
      false,
    ],
    [{ scrollOptions: { behavior: 'smooth', block: 'center' }, smooth: false }, 280, true],
    [{ scrollOptions: null, offset: 30 }, 30, true],
  ])('%j', async (props, top, isSmooth) => {
    await page.run((props) => {
      window.behaviors = [];
      intercept(window, 'scroll', (_, { behavior }) => behaviors.push(behavior));
      show(
        <ScrollIntoView selector=".target" {...props}>
          <button id="button">Go</button>
        </ScrollIntoView>,
      );
    }, props);
    await page.click('button');
    expect(await page.atRest(() => [topOf('t'), behaviors[0] === 'smooth'])).toEqual([
      near(top),
      isSmooth,
    ]);
  });

  test('around a button it is a plain div with the caller’s class and style', async () => {
    await page.run(() =>
      show(
        <ScrollIntoView selector="#t" className="c" style={{ color: 'red' }}>
          <button>Go</button>
        </ScrollIntoView>,
      ),
    );
    await page.press('Tab');
    expect(await page.run(() => document.activeElement.parentElement.outerHTML)).toBe(
      '<div class="c" style="color: red;"><button>Go</button></div>',
    );
    await page.press('Enter');
    expect(await targetTop()).toEqual(near(0));
  });

  test.each(['Enter', ' '])(
    'around text it is a button, pressed by %j and not by Tab',
    async (key) => {
      await page.run(() =>
        show(
          <ScrollIntoView selector="#t" onEnd={onEnd}>
            Go
          </ScrollIntoView>,
        ),
      );
      await page.press('Tab');
      expect(await page.atRest(() => [document.activeElement.role, scrollY])).toEqual([
        'button',
        0,
      ]);
      await page.press(key);
      expect(await page.atRest(() => [topOf('t'), results])).toEqual([near(0), ['arrived']]);
    },
  );

  test('finds a target that its onClick renders', async () => {
    await page.run(() => {
      const Tabs = () => {
        const [isOpen, open] = React.useState(false);
        return (
          <>
            <ScrollIntoView id="button" selector="#panel" settle={0} onClick={() => open(true)}>
              Go
            </ScrollIntoView>
            <Gap h={2000} />
            {isOpen && <Gap id="panel" h={900} />}
          </>
        );
      };
      render(<Tabs />);
    });
    await page.click('button');
    expect(await page.atRest(() => topOf('panel'))).toEqual(near(0));
  });
});

describe('ScrollTo', () => {
  beforeEach(() =>
    page.run(() => {
      window.Area = (props) => (
        <ScrollArea style={{ width: 200, height: 100 }} {...props}>
          <Gap h={2000} style={{ width: 2000 }} />
        </ScrollArea>
      );
      window.showPanes = () =>
        render(
          <Quick offset={50} duration={900}>
            <ScrollTo>
              {(props) => {
                window.api = props;
                return (
                  <>
                    <button id="button" onClick={() => props.scroll({ y: 300, onEnd })}>
                      Go
                    </button>
                    <Area id="a" />
                    <Area ref={(area) => void (window.unnamed = area)} />
                    <AutoScrollContainer id="form" marginTop={0} style={{ height: 100 }}>
                      <Gap h={2000} />
                    </AutoScrollContainer>
                  </>
                );
              }}
            </ScrollTo>
            <Area id="outside" />
            <Gap h={3000} />
          </Quick>,
        );
      window.tops = () =>
        [$('a'), unnamed, $('form'), $('outside')].map((each) => each.scrollTop).concat(scrollY);
      showPanes();
    }),
  );

  test.each(['mouse', 'keyboard'])('jumps every area inside it as one call, by %s', async (by) => {
    if (by === 'mouse') await page.click('button');
    else for (const key of ['Tab', 'Enter']) await page.press(key);
    expect(await page.run(() => [tops(), results])).toEqual([[300, 300, 0, 0, 0], ['arrived']]);
  });

  test('ref beats id, and an id reaches any area', async () => {
    const seen = await page.run(() => {
      api.scrollTo({ y: 10, id: 'a', ref: { current: unnamed } });
      api.scrollTo({ y: 20, id: 'form' });
      return [typeof api.scrollTo({ y: 30, ref: $('outside') }), tops()];
    });
    expect(seen).toEqual(['undefined', [0, 10, 20, 30, 0]]);
  });

  test('relative moves each area from its own position, and the other axis stays', async () => {
    await page.run(() => {
      api.scrollTo({ id: 'a', x: 70, y: 100 });
      api.scrollTo({ y: api.relative(50), smooth: true, duration: 80 });
    });
    expect(await page.atRest(() => [tops(), $('a').scrollLeft])).toEqual([[150, 50, 0, 0, 0], 70]);
  });

  test('an unknown id or an empty ref warns, and moves nothing', async () => {
    const seen = await page.run(() => {
      api.scrollTo({ y: 10, id: 'nowhere' });
      api.scrollTo({ y: 10, ref: { current: null } });
      return [tops(), complaints.splice(0)];
    });
    expect(seen).toEqual([
      [0, 0, 0, 0, 0],
      [expect.stringContaining('nowhere'), expect.any(String)],
    ]);
  });

  test('with no areas it jumps the page, whatever the CSS says; ScrollToHOC injects the same', async () => {
    const seen = await page.run(() => {
      css('html { scroll-behavior: smooth }');
      const Wrapped = ScrollToHOC(function Inner(props) {
        window.api = props;
        return <Gap h={3000} />;
      });
      render(<Wrapped label="mine" />);
      api.scrollTo({ y: 400 });
      api.scroll({ y: api.relative(-100) });
      return [scrollY, api.label, Wrapped.displayName];
    });
    expect(seen).toEqual([300, 'mine', 'WithScrollToHOC(Inner)']);
  });

  test('unmounting cancels its scroll', async () => {
    await page.run(() => {
      html(gap(5000));
      api.scrollTo({ ref: document.documentElement, y: 3000, duration: 9000, onEnd });
      render(null);
    });
    expect(await page.atRest(() => results)).toEqual(['cancelled']);
  });

  test('a scroll started at mount survives StrictMode', async () => {
    await page.run(() => {
      const Once = ScrollToHOC(({ scrollTo }) => {
        const hasRun = React.useRef(false);
        React.useEffect(() => {
          if (!hasRun.current) scrollTo({ y: 500, duration: 100 });
          hasRun.current = true;
        });
        return <Gap h={3000} />;
      });
      render(<Once />);
    });
    expect(await page.atRest(() => scrollY)).toBe(500);
  });
});

describe('a router that misbehaves', () => {
  beforeEach(() => page.run(defineSite));

  test('a link to another page that never comes gives up, and says so', async () => {
    await page.run(() =>
      render(
        <Site router={{ route: '/', navigate() {} }} link={{ to: undefined, href: '/b#t' }} />,
      ),
    );
    await page.click('link');
    expect(await page.atRest(() => [results, complaints.splice(0)])).toEqual([
      ['cancelled'],
      [expect.stringContaining('/b did not come')],
    ]);
  });

  test('a router href of // does not unmount the app', async () => {
    const outcome = await page.run(() => {
      history.replaceState(null, '', `${location.origin}//`);
      const router = { route: '//', key: 1, href: '//', navigate() {} };
      render(<ScrollProvider router={router} children={<p id="app" />} />);
      return !!$('app');
    });
    expect(outcome).toBe(true);
  });
});

test('a link lands under a router that keeps its path in the hash, from an address that has none yet', async () => {
  await page.run(() => {
    const router = { route: '/', href: '#/', basePath: '#/', navigate() {} };
    show(<ScrollLink id="link" to="t" children="Go" />, { router });
  });
  await page.click('link');
  await page.run(() => until(() => location.hash));
  expect([await targetTop(), await page.run(() => location.hash)]).toEqual([near(0), '#/#t']);
});
