import { near, page } from '../harness/page.js';
import { arrive, breakDown, open, useLateCode } from './lateCode.js';

useLateCode();

async function openSite({ isWired, isShell }) {
  await open();
  await page.run(
    (isWired, isShell) => {
      if (isShell) css('main { height: 100vh; overflow: auto }');
      window.at = () => (isShell ? $('main').scrollTop : scrollY);
      window.go = (path) => (history.pushState(null, '', path), show());
      window.show = () =>
        render(
          <ScrollProvider
            router={
              isWired ? { route: location.pathname + location.search, navigate: go } : undefined
            }
          >
            <Lazy.RestoreScroll />
            <main id="main">
              <Gap key={location.pathname + location.search} h={4000}>
                <button id="next" onClick={() => go('/next')} style={{ marginTop: 1200 }}>
                  Next
                </button>
              </Gap>
            </main>
          </ScrollProvider>,
        );
      addEventListener('popstate', show);
      show();
      jump(1000, isShell ? 'main' : undefined);
    },
    !!isWired,
    !!isShell,
  );
}

describe.each([true, false])('with a router that is wired: %s', (isWired) => {
  test.each(['is slow', 'has failed'])(
    'a new page opens at its top while the code %s',
    async (fate) => {
      await openSite({ isWired });
      if (fate === 'has failed') await breakDown();
      await page.click('next');
      expect(await page.atRest(() => [at(), location.pathname])).toEqual([0, '/next']);
    },
  );

  test('another query is no new page, and Back is left to the browser', async () => {
    await openSite({ isWired });
    expect(await page.atRest(() => go('?tab=2')).then(() => page.atRest(() => at()))).toEqual(
      near(1000),
    );
    await page.click('next');
    await page.run(() => (history.back(), until(() => location.search && at() > 0)));
    expect(await page.atRest(() => at())).toEqual(near(1000));
  });
});

test.each([
  ['goes to its top when the code comes', false, 0],
  ['stays if the reader has scrolled it', true, 1100],
])('the pane of a shell on a new page %s', async (_, scrolls, top) => {
  await openSite({ isShell: true });
  await page.click('next');
  if (scrolls) {
    await page.wheel(300, 300, 100);
    await page.run(() =>
      until(() => at() > 1000)
        .then(rest)
        .then(() => jump(1100, 'main')),
    );
  }
  await arrive();
  expect(await page.run(() => at())).toEqual(near(top));
});

test.each([false, true])(
  'a new page that the app has scrolled stays when the code comes (shell: %s)',
  async (isShell) => {
    await openSite({ isShell });
    await page.click('next');
    await page.atRest((isShell) => jump(2000, isShell ? 'main' : undefined), isShell);
    await page.run(() => rest());
    await arrive();
    expect(await page.run(() => at())).toEqual(near(2000));
  },
);
