import { scenario } from './scenarios.js';

scenario('a spy’s hash is no navigation to the router', 'core tanstack', async (v) => {
  await v.open('/', { hasTransitions: true });
  await v.run(() => site.setSpy(true));
  await v.on('h');
  await v.run(() => {
    heard.length = 0;
    document.startViewTransition = (update) => (heard.push('transition'), update());
  });
  for (const n of [1, 2, 3]) {
    await v.scrollTo(n * 1000 + 100);
    await v.until((n) => location.hash === `#h${n}`, n);
  }
  expect(await v.on('h')).toMatchObject({ y: 3100, entries: 1 });
  expect(await v.run(() => heard)).toEqual([]);
});

scenario('RestoreScroll: two links in turn keep the position', 'core tanstack', async (v) => {
  await v.open('/b', { restores: true });
  await v.scrollTo(1230);
  for (const [path, x] of [
    ['/c', 'c'],
    ['/', 'h'],
  ]) {
    await v.follow(path, { kind: 'own', own: { resetScroll: false } });
    expect(await v.on(x)).toMatchObject({ y: 1230 });
  }
  await v.back();
  expect(await v.on('c')).toMatchObject({ y: 1230 });
});

for (const hasSpy of [false, true]) {
  scenario(`RestoreScroll: invalidate() stays (spy: ${hasSpy})`, 'core tanstack', async (v) => {
    await v.open('/', { restores: true });
    await v.run((hasSpy) => site.setSpy(hasSpy), hasSpy);
    await v.on('h');
    await v.scrollTo(2300);
    if (hasSpy) await v.until(() => location.hash === '#h2');
    for (const time of [1, 2]) {
      await v.run(() => site.invalidate());
      expect([time, (await v.on('h')).y]).toEqual([time, 2300]);
    }
    // The app's own navigation to this page still starts it again.
    await v.run(() => site.setSpy(false));
    await v.run(() => site.navigate('/'));
    expect(await v.on('h', () => !scrollY)).toMatchObject({ y: 0 });
  });
}

scenario('a $ in a path is no parameter', 'core tanstack', async (v) => {
  await v.open('/');
  await v.follow('/wiki/$HOME#w2', { offset: 200 });
  expect(await v.on('w', () => results.length)).toMatchObject({
    y: 1800,
    address: '/wiki/%24HOME#w2',
    results: ['arrived'],
  });
  expect(await v.run(() => window.wikiPage)).toBe('$HOME');
});

scenario('one click sets the query, and then goes to a section', 'core tanstack', async (v) => {
  await v.open('/b');
  await v.run(() => {
    site.navigate('/b', { search: { q: 'a' } });
    site.scrollTo('#b2');
  });
  expect(await v.on('b', () => scrollY)).toMatchObject({ y: 1940, address: '/b?q=a#b2' });
});
