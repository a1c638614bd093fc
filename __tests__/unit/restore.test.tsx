import { act, fireEvent, render } from '@testing-library/react';
import { RestoreScroll, ScrollProvider } from '../../components/index.js';

// In jsdom, since browsers refuse so many history writes in a row.
test('1000 navigations leave the latest 100 entries in storage', async () => {
  window.scroll = jest.fn();
  const site = (route) => (
    <ScrollProvider router={{ route, navigate() {} }}>
      <RestoreScroll />
    </ScrollProvider>
  );
  const { rerender, unmount } = render(site('/'));
  for (let page = 0; page < 1000; page++) {
    history.pushState(null, '', `/${page}`);
    await act(async () => rerender(site(`/${page}`)));
    fireEvent.click(document.body);
  }
  unmount();
  const { entries } = JSON.parse(sessionStorage.getItem('react-scroll-kit:positions'));
  expect(entries.map(([, { pathname }]) => pathname)).toEqual(
    Array.from({ length: 100 }, (_, index) => `/${900 + index}`),
  );
});
