import { near } from '../browser/harness/page.js';

// The provider has `offset={60}`, and each page has sections at 1000, 2000 and 3000.
export const SCENARIOS = [];
/** `needs` is what a set-up must have to play it. With `core`, the short ones play it too. */
export const scenario = (name, needs, play) =>
  SCENARIOS.push({ name, needs: needs.split(' ').filter(Boolean), play });

const ended = () => results.length;
const ARRIVED = { results: ['arrived'] };

for (const kind of ['kit', 'asChild']) {
  scenario(`a link (${kind}) to another page lands`, 'core router', async (v) => {
    await v.open('/');
    await v.follow('/b#b2', { kind, offset: 200 });
    expect(await v.on('b', ended)).toMatchObject({
      y: 1800,
      address: '/b#b2',
      entries: 2,
      ...ARRIVED,
    });
  });

  scenario(`a link (${kind}) to this page lands, with one entry`, 'core', async (v) => {
    await v.open('/b');
    await v.follow('#b2', { kind });
    expect(await v.on('b', ended)).toMatchObject({
      y: 1940,
      address: '/b#b2',
      entries: 2,
      ...ARRIVED,
    });
    expect(await v.run(() => document.activeElement.id)).toBe('b2');
  });

  scenario(`a link (${kind}) with no hash starts main at its top`, 'router', async (v) => {
    await v.open('/', { paned: true });
    await v.scrollTo(2500);
    await v.follow('/b', { kind });
    expect(await v.on('b', ended)).toMatchObject({ y: 0 });
  });
}

scenario('a page opened with a hash lands', 'core', async (v) => {
  await v.open('/b#b2');
  expect(await v.on('b', () => scrollY)).toMatchObject({ y: 1940, address: '/b#b2' });
});

scenario('the router’s own Link lands on a section that renders late', 'core', async (v) => {
  await v.open('/');
  await v.follow('/late#l2', { kind: 'own' });
  expect(await v.on('l', () => scrollY)).toMatchObject({ y: 1940 });
});

scenario('a link waits for a slow page', 'loaders', async (v) => {
  await v.open('/');
  await v.follow('/slow#s2', { offset: 200 });
  expect(await v.on('s', ended)).toMatchObject({ y: 1800, ...ARRIVED });
});

for (const [path, needs, how] of [
  ['/moved', 'core router', 'a page that renders first'],
  ['/old', 'core loaders', 'a loader or redirect()'],
  ['/configured', 'app', 'next.config'],
  ['/foreign', 'app', 'a proxy that adds a locale'],
]) {
  for (const kind of ['kit', 'asChild']) {
    scenario(`a link (${kind}) lands through a redirect by ${how}`, needs, async (v) => {
      await v.open('/');
      await v.follow(`${path}#b2`, { kind, offset: 200 });
      const address = expect.stringMatching(/(\/b|\/en\/foreign)#b2$/);
      expect(await v.on('b', () => scrollY)).toMatchObject({ y: 1800, address });
    });
  }

  scenario(`with no hash, a redirect by ${how} ends at the top`, needs, async (v) => {
    await v.open('/');
    await v.scrollTo(2500);
    await v.follow(path);
    expect(await v.on('b')).toMatchObject({ y: 0 });
  });
}

scenario(
  'Back returns to where the reader scrolled on to, and not to the hash',
  'blocker',
  async (v) => {
    await v.open('/c');
    await v.follow('#c2');
    await v.on('c', ended);
    await v.scrollTo(2200);
    await v.follow('/b', { kind: 'own' });
    await v.on('b');
    await v.back();
    expect(await v.on('c')).toMatchObject({ y: 2200, address: '/c#c2' });
  },
);

scenario('asChild keeps the Link’s replace', 'router', async (v) => {
  await v.open('/');
  await v.follow('/b#b2', { kind: 'asChild', own: { replace: true } });
  expect(await v.on('b', ended)).toMatchObject({ y: 1940, entries: 1, ...ARRIVED });
});

for (const [href, x] of [
  ['/b#b2', 'b'],
  ['#h2', 'h'],
]) {
  scenario(`asChild keeps the state of a Link to ${href}`, 'state', async (v) => {
    await v.open('/');
    await v.follow(href, { kind: 'asChild', own: { state: { from: 'menu' } } });
    expect(await v.on(x, ended)).toMatchObject({ y: 1940, ...ARRIVED });
    expect(await v.run(() => site.state)).toMatchObject({ from: 'menu' });
  });

  scenario(`asChild keeps the onNavigate of a Link to ${href}`, 'onNavigate', async (v) => {
    await v.open('/');
    await v.follow(href, { kind: 'asChild', own: { onNavigate: true } });
    expect(await v.on(x, ended)).toMatchObject({ y: 1940, ...ARRIVED });
    expect(await v.run(() => window.hasNavigated)).toBe(true);
  });
}

scenario(
  'the router’s own Link takes the place of a link that is loading',
  'loaders',
  async (v) => {
    await v.open('/');
    await v.show(
      { id: 'first', href: '/slow#s1' },
      { id: 'second', href: '/slow#s3', kind: 'own' },
    );
    await v.whileLoading(async () => {
      await v.click('first');
      await v.click('second');
    });
    expect(await v.on('s', () => results.length && scrollY)).toMatchObject({
      y: 2940,
      address: '/slow#s3',
      results: ['cancelled'],
    });
  },
);

for (const kind of ['kit', 'own']) {
  scenario(
    `the router’s own Link takes the place of a link (${kind}) whose section is not there yet`,
    'router',
    async (v) => {
      await v.open('/');
      await v.whileLoading(async () => {
        await v.follow('/late#l1', { kind });
        await v.until(() => shown() === 'loading');
        await v.follow('/late#l3', { kind: 'own' });
        await v.until(() => location.href.endsWith('#l3'));
      });
      expect(await v.on('l', () => scrollY)).toMatchObject({ y: 2940, address: '/late#l3' });
    },
  );
}

scenario(
  'a navigation by the app takes the place of a link that is loading',
  'loaders',
  async (v) => {
    await v.open('/');
    await v.whileLoading(async () => {
      await v.follow('/slow#b2');
      await v.run(() => void site.navigate('/c'));
    });
    expect(await v.on('c', ended)).toMatchObject({
      y: 0,
      address: '/c',
      results: [expect.not.stringMatching('arrived')],
    });
  },
);

scenario('a second click on a link that is loading lands, once', 'loaders', async (v) => {
  await v.open('/');
  await v.show({ id: 'link', href: '/slow#s2', offset: 200 });
  await v.whileLoading(async () => {
    await v.click('link');
    await v.click('link');
  });
  expect(await v.on('s', () => results.length > 1)).toMatchObject({
    y: 1800,
    results: ['superseded', 'arrived'],
  });
});

scenario('Back ends a link that is loading', 'loaders', async (v) => {
  await v.open('/c');
  await v.follow('/b');
  await v.on('b', ended);
  await v.whileLoading(async () => {
    await v.follow('/slow#c2');
    await v.back();
    await v.until(() => results.length > 1);
  });
  expect((await v.run(() => results))[1]).toBe('cancelled');
  expect(await v.run(() => scrollY)).toBe(0);
});

scenario('a link that was blocked leaves nothing for a later one', 'blocker', async (v) => {
  await v.open('/');
  await v.run(() => block(true));
  await v.follow('/b#b2');
  await v.until(() => blocker.state === 'blocked');
  await v.run(() => (blocker.reset(), block(false)));
  await v.follow('/b', { kind: 'own' });
  expect(await v.on('b')).toMatchObject({ y: 0, address: '/b', results: ['cancelled'] });
});

for (const [href, x] of [
  ['/b#b2', 'b'],
  ['#h2', 'h'],
]) {
  scenario(
    `a link to ${href} moves nothing while blocked, and lands once let through`,
    'blocker',
    async (v) => {
      await v.open('/');
      await v.run(() => block(true));
      await v.follow(href, { offset: 200 });
      expect(await v.on('h', () => blocker.state === 'blocked')).toMatchObject({
        y: 0,
        address: '/',
      });
      await v.run(() => blocker.proceed());
      expect(await v.on(x, ended)).toMatchObject({ y: 1800, ...ARRIVED });
    },
  );
}

scenario('useScrollTo takes ?tab=2#b2 for a change of query', 'core router', async (v) => {
  await v.open('/b');
  await v.run(() => site.scrollTo('?tab=2#b2'));
  expect(await v.on('b', () => scrollY)).toMatchObject({ y: 1940, address: '/b?tab=2#b2' });
});

scenario(
  'useScrollTo goes to fallbackPath for an id of the page that was left',
  'router',
  async (v) => {
    await v.open('/');
    await v.follow('/b');
    await v.on('b');
    await v.run(() => site.scrollTo('h2'));
    expect(await v.on('h', () => scrollY)).toMatchObject({ y: 1940, address: '/#h2' });
  },
);

scenario('a link to a section keeps a mask, and one to # runs no loader', 'mask', async (v) => {
  await v.open('/');
  await v.run(() => site.navigate('/b', { mask: '/photo' }));
  await v.on('b');
  const loads = await v.run(() => window.loads);
  await v.follow('#b2');
  expect(await v.on('b', ended)).toMatchObject({ y: 1940, address: '/photo#b2' });
  await v.follow('#');
  expect(await v.on('b', () => results.length > 1)).toMatchObject({ y: 0, address: '/photo' });
  expect(await v.run(() => window.loads)).toBe(loads);
});

scenario('useScrollTo lands from a layout effect at mount', 'core router', async (v) => {
  await v.open('/b', { atMount: '#b2' });
  expect(await v.on('b', () => scrollY)).toMatchObject({ y: 1940, address: '/b#b2' });
});

scenario(
  'a link to a section keeps a query that a script has written',
  'core router',
  async (v) => {
    await v.open('/b');
    await v.run(() => history.replaceState(history.state, '', `${location.href}?q=a`));
    await v.follow('#b2');
    expect(await v.on('b', ended)).toMatchObject({ y: 1940, address: '/b?q=a#b2', ...ARRIVED });
  },
);

scenario('one call sets the query and goes to a section', 'core router', async (v) => {
  await v.open('/b');
  await v.run(() => site.scrollTo('?q=a#b2'));
  expect(await v.on('b', () => scrollY)).toMatchObject({ y: 1940, address: '/b?q=a#b2' });
});

scenario('hrefs name the page in the hash', 'core hash', async (v) => {
  await v.open('/b');
  await v.show({ id: 'here', href: '#b2' }, { id: 'there', href: '/c#c2' });
  const hrefs = await v.run(() => [...document.links].map((link) => link.hash));
  expect(hrefs).toEqual(['#/b#b2', '#/c#c2']);
});

for (const [who, setHash] of [
  [
    'the spy',
    async (v) => (await v.run(() => site.setSpy(true)), await v.on('h'), v.scrollTo(2100)),
  ],
  ['history="replace"', (v) => v.follow('#h2', { history: 'replace' })],
]) {
  scenario(`a hash set by ${who} adds no entry, and is there after Back`, 'router', async (v) => {
    await v.open('/');
    await setHash(v);
    expect(await v.on('h', () => location.href.endsWith('#h2'))).toMatchObject({ entries: 1 });
    await v.run(() => site.setSpy(false));
    await v.follow('/b', { kind: 'own' });
    await v.on('b');
    await v.back();
    expect(await v.on('h')).toMatchObject({ address: '/#h2' });
  });

  scenario(`a hash set by ${who} outlasts router.refresh()`, 'core app', async (v) => {
    await v.open('/');
    await setHash(v);
    const { y } = await v.on('h', () => location.hash === '#h2');
    // Next writes its own idea of the address as it commits the refresh.
    await v.run(
      () =>
        new Promise((done) => {
          navigation.addEventListener('currententrychange', () => done());
          site.refresh();
        }),
    );
    expect(await v.on('h')).toMatchObject({ y, address: '/#h2' });
  });
}

scenario('the app may replace a hash that the spy has written', 'app', async (v) => {
  await v.open('/');
  await v.run(() => site.setSpy(true));
  await v.on('h');
  await v.scrollTo(2100);
  await v.on('h', () => location.hash === '#h2');
  await v.run(() => history.replaceState(null, '', '#settings'));
  expect(await v.on('h')).toMatchObject({ address: '/#settings' });
});

scenario('an app that takes each hash away has the last word', 'app', async (v) => {
  await v.open('/');
  await v.run(() => {
    site.setSpy(true);
    window.removed = 0;
    const remove = () => location.hash && ++removed < 150 && history.replaceState(null, '', '/');
    navigation.addEventListener('currententrychange', () => queueMicrotask(remove));
  });
  await v.on('h');
  await v.scrollTo(2100);
  expect(await v.on('h', () => removed)).toMatchObject({ y: 2100, address: '/' });
  expect(await v.run(() => removed)).toBeLessThan(50);
});

scenario('the spy does not stop a navigation that is loading', 'loaders', async (v) => {
  await v.open('/');
  await v.run(() => site.setSpy(true));
  await v.on('h');
  await v.whileLoading(async () => {
    await v.follow('/slow#s2');
    await v.run(() => scrollTo(0, 1100));
  });
  expect(await v.on('s', ended)).toMatchObject({ y: 1940, address: '/slow#s2' });
});

scenario('a default search parameter does not lose the offset', 'core search', async (v) => {
  await v.open('/');
  await v.follow('/search#q2', { offset: 200 });
  expect(await v.on('q', ended)).toMatchObject({ y: 1800, address: '/search?page=1#q2' });
});

scenario('Back over a link to this page makes no request', 'core pages', async (v) => {
  await v.open('/b');
  await v.scrollTo(500);
  await v.follow('#b2');
  await v.on('b', ended);
  await v.run(() => performance.clearResourceTimings());
  await v.back();
  expect(await v.on('b', () => !location.hash)).toMatchObject({ y: 500 });
  expect(
    await v.run(() => performance.getEntriesByType('resource').map(({ name }) => name)),
  ).toEqual([]);
});

for (const path of ['/c', '/fr/c']) {
  scenario(`on ${path}, hrefs are as next/link writes them`, 'core pages', async (v) => {
    await v.open(path);
    for (const href of ['/b#b2', '/#h2']) {
      await v.show({ id: `kit${href}`, href }, { id: `own${href}`, href, kind: 'own' });
      const [kit, own] = await v.run(() =>
        [...document.links].map((link) => link.href.replace('/#', '#')),
      );
      expect(kit).toBe(own);
    }
    await v.follow('/b#b2');
    expect(await v.on('b', ended)).toMatchObject({ y: 1940, address: path.replace('/c', '/b#b2') });
  });
}

scenario('the offset gets from an App Router page to a Pages Router one', 'core app', async (v) => {
  await v.open('/');
  await v.follow('/classic#p2', { offset: 200 });
  expect(await v.on('p', () => scrollY)).toMatchObject({ y: 1800 });
});

for (const content of ['plain', 'late', 'grown', 'paned']) {
  const [path, x] = content === 'late' ? ['/late', 'l'] : ['/c', 'c'];
  const needs = content === 'late' ? 'core' : '';
  const setup = { restores: true, paned: content === 'paned' };
  const read = { [`${x}2`]: near(-200) };
  const hasMoved = () => scroller().scrollTop;

  scenario(`RestoreScroll: Back and Forward, with ${content} content`, needs, async (v) => {
    await v.open(`${path}#${x}1`, setup);
    await v.on(x, hasMoved);
    await v.scrollTo(2200);
    await v.follow('/b', { kind: 'own' });
    expect(await v.on('b')).toMatchObject({ y: 0 });
    await v.scrollTo(3300);
    if (content === 'grown') await v.grow();
    const { b3 } = await v.on('b');
    await v.back();
    expect(await v.on(x, hasMoved)).toMatchObject(read);
    await v.forward();
    expect(await v.on('b', hasMoved)).toMatchObject({ b3: near(b3) });
  });

  scenario(`RestoreScroll: a reload, with ${content} content`, needs, async (v) => {
    await v.open(`${path}#${x}1`, setup);
    await v.on(x, hasMoved);
    await v.scrollTo(2200);
    if (content === 'grown') await v.run(() => void (sessionStorage.above = 1700));
    await v.tab.reload();
    expect(await v.on(x, hasMoved)).toMatchObject(read);
  });
}

scenario('RestoreScroll: Back and Forward over a link to this page', '', async (v) => {
  await v.open('/b', { restores: true });
  await v.scrollTo(500);
  await v.follow('#b2');
  await v.on('b', ended);
  await v.scrollTo(2200);
  await v.back();
  expect(await v.on('b', () => !location.href.endsWith('#b2'))).toMatchObject({ y: 500 });
  await v.forward();
  expect(await v.on('b', () => location.href.endsWith('#b2'))).toMatchObject({ y: 2200 });
});

scenario(
  'RestoreScroll: a reader who scrolls during the wait is left alone',
  'router',
  async (v) => {
    await v.open('/late', { restores: true });
    await v.on('l');
    await v.scrollTo(2200);
    await v.follow('/b', { kind: 'own' });
    await v.on('b');
    await v.whileLoading(async () => {
      await v.back();
      await v.until(() => shown() === 'loading');
      await v.wheel(400, 300, 50);
    });
    expect((await v.on('l')).y).toBeLessThan(100);
  },
);

scenario('with anchors, a plain link lands, and Back finds its page', 'core', async (v) => {
  await v.open('/b', { anchors: true });
  // Until a lazy provider's code has come, plain links are the browser's.
  await v.show({ id: 'spy', href: '#b1', spy: true });
  await v.scrollTo(1000);
  await v.until(() => document.querySelector('[aria-current=location]'));
  await v.follow('#b2', { kind: 'plain' });
  expect(await v.on('b', () => document.activeElement.id === 'b2')).toMatchObject({
    y: 1940,
    address: '/b#b2',
    entries: 2,
  });
  await v.follow('/c', { kind: 'own' });
  await v.on('c');
  await v.back();
  expect(await v.on('b')).toMatchObject({ address: '/b#b2' });
});

scenario('a lazy link lands on another page', 'core router', async (v) => {
  await v.open('/');
  await v.show({ id: 'lazy', href: '/b#b2', offset: 200, isLazy: true });
  await v.click('lazy');
  expect(await v.on('b', ended)).toMatchObject({ y: 1800, address: '/b#b2', ...ARRIVED });
});

scenario(
  'a landing that is waiting does not follow the app to another page',
  'state',
  async (v) => {
    await v.open('/');
    await v.whileLoading(async () => {
      await v.follow('/late#c2');
      await v.on('loading');
      await v.run(() => void site.navigate('/c'));
      expect(await v.on('c', ended)).toMatchObject({ y: 0, address: '/c', results: ['cancelled'] });
    });
  },
);

/** Each router reads its own of these. */
const KEEP = { preventScrollReset: true, resetScroll: false, scroll: false };
const via = (v, href, own) => v.follow(href, { kind: 'own', own });

/**
 * Visits that start at 1500 on `/b`: what a set-up needs, the right positions, and the steps. A step
 * is an action and the page that it leads to.
 */
const VISITS = {
  'a modal route, and Back': [
    '',
    [1500, 1500],
    [(v) => via(v, '/c', KEEP), 'c'],
    [(v) => v.back(), 'b'],
  ],
  'a modal route with asChild': [
    '',
    [1500],
    [(v) => v.follow('/c', { kind: 'asChild', own: KEEP }), 'c'],
  ],
  // The App Router stays for these two, and does not tell them from `scroll={false}`.
  'a link to the page that is being read': ['tells', [0], [(v) => via(v, '/b'), 'b']],
  'a link to a section that is missing': ['tells', [0], [(v) => via(v, '/c#nowhere'), 'c']],
  'two pages on, and two back': [
    '',
    [0, 0, 1500, 700],
    [(v) => via(v, '/c'), 'c'],
    [(v) => v.scrollTo(700).then(() => via(v, '/')), 'h'],
    [(v) => v.run(() => void setTimeout(() => history.go(-2))), 'b'],
    [(v) => v.forward(), 'c'],
  ],
};

for (const [name, [needs, right, ...steps]] of Object.entries(VISITS)) {
  scenario(`RestoreScroll is as right as the router: ${name}`, `restores ${needs}`, async (v) => {
    const [own, ours] = [[], []];
    for (const tops of [own, ours]) {
      await v.open('/b', { restores: tops === ours });
      await v.scrollTo(1500);
      for (const [act, x] of steps) {
        await act(v);
        const isThere = tops === ours ? `scrollY === ${right[tops.length]}` : undefined;
        tops.push((await v.on(x, isThere)).y);
      }
    }
    // The router's own positions are given for comparison when this fails.
    expect({ own, ours }).toEqual({ own, ours: right });
  });
}
