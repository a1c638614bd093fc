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
