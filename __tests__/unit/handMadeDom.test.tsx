/** @jest-environment node */
// A user's test that sets up jsdom by hand, with the few globals that the testing guide names.
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<div id="root"></div>', {
  url: 'http://localhost/',
  pretendToBeVisual: true,
});
const { document, navigator, location, history } = window;
Object.assign(globalThis, { window, document, navigator, location, history });
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterAll(() => window.close());

test('every component renders, and a link scrolls and fires hashchange', async () => {
  const { act } = require('react');
  const { createRoot } = require('react-dom/client');
  const kit = require('../../components/index.js');
  window.scroll = jest.fn();
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  const errors = jest.spyOn(console, 'error');

  const root = createRoot(document.getElementById('root'));
  await act(() =>
    root.render(
      <kit.ScrollProvider>
        <kit.RestoreScroll />
        <kit.ScrollLink to="target" settle={0} spy>
          Go
        </kit.ScrollLink>
        <kit.AutoScrollContainer>
          <input />
        </kit.AutoScrollContainer>
        <kit.StickToBottom>Hello</kit.StickToBottom>
        <div id="target" />
      </kit.ScrollProvider>,
    ),
  );
  document.getElementById('target').getBoundingClientRect = () => ({ top: 400 });
  const changed = new Promise((resolve) => window.addEventListener('hashchange', resolve));
  await act(async () => {
    document.querySelector('a').click();
    await changed;
  });
  await act(() => root.unmount());

  expect(window.scroll).toHaveBeenCalledWith({ top: 400, left: 0, behavior: 'smooth' });
  expect((await changed).newURL).toBe('http://localhost/#target');
  expect(errors).not.toHaveBeenCalled();
});
