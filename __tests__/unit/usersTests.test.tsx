// What a user's own Jest tests can count on: jsdom, no polyfill, and `window.scroll` mocked.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import * as kit from '../../components/index.js';

const { ScrollArea, ScrollIntoView, ScrollLink, ScrollTo } = kit;

beforeEach(() => {
  window.scroll = jest.fn();
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  jest.spyOn(console, 'error');
});
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  jest.restoreAllMocks();
});

function renderWithTarget(element) {
  render(
    <StrictMode>
      {element}
      <div id="target" />
    </StrictMode>,
  );
  document.getElementById('target').getBoundingClientRect = () => ({ top: 400 });
}

test.each([
  [undefined, 400],
  [40, 360],
  ['auto', 400],
])('a click on a ScrollLink with offset %s calls window.scroll once', async (offset, top) => {
  renderWithTarget(
    <ScrollLink to="target" offset={offset}>
      Go
    </ScrollLink>,
  );
  await userEvent.click(screen.getByRole('link'));
  expect(window.scroll.mock.calls).toEqual([[{ top, left: 0, behavior: 'smooth' }]]);
});

test('ScrollIntoView does the same', async () => {
  renderWithTarget(<ScrollIntoView selector="#target">Go</ScrollIntoView>);
  await userEvent.click(screen.getByRole('button'));
  expect(window.scroll.mock.calls).toEqual([[{ top: 400, left: 0, behavior: 'smooth' }]]);
});

test.each([false, true])('ScrollTo with smooth %s sets the position of an area', async (smooth) => {
  const onEnd = jest.fn();
  render(
    <ScrollTo>
      {({ scrollTo }) => (
        <ScrollArea data-testid="area" onClick={() => scrollTo({ y: 120, smooth, onEnd })} />
      )}
    </ScrollTo>,
  );
  await userEvent.click(screen.getByTestId('area'));
  expect([screen.getByTestId('area').scrollTop, onEnd.mock.calls]).toEqual([120, [['arrived']]]);
});

test.each([{ target: '_blank' }, { download: '' }])(
  'a link with %j is left to the browser',
  async (props) => {
    renderWithTarget(
      <ScrollLink to="target" {...props}>
        Go
      </ScrollLink>,
    );
    await userEvent.click(screen.getByRole('link'));
    expect(window.scroll).not.toHaveBeenCalled();
  },
);

test('a missing target warns once, by name, and moves nothing', async () => {
  renderWithTarget(<ScrollIntoView selector=".absent">Go</ScrollIntoView>);
  await userEvent.dblClick(screen.getByRole('button'));
  expect(console.warn.mock.calls).toEqual([[expect.stringContaining('.absent')]]);
  expect(window.scroll).not.toHaveBeenCalled();
});

test('a wait runs out under fake timers', async () => {
  jest.useFakeTimers();
  const result = kit.scrollToTarget('never', { waitFor: 5000 });
  await jest.advanceTimersByTimeAsync(5000);
  expect([await result, jest.getTimerCount()]).toEqual(['not-found', 0]);
  jest.useRealTimers();
});

test('every other component and hook mounts, updates and unmounts', async () => {
  function Everything({ row }) {
    const active = kit.useScrollSpy(['target']);
    const { scrollY } = kit.useScrollState();
    return (
      <kit.ScrollProvider offset="auto">
        <kit.AutoScrollContainer>
          <input aria-label="Name" />
        </kit.AutoScrollContainer>
        <kit.StickToBottom>
          {({ isAtBottom }) => <output>{`${isAtBottom} ${active} ${scrollY}`}</output>}
        </kit.StickToBottom>
        <kit.Scrollable>{({ scrollRef }) => <div ref={scrollRef} />}</kit.Scrollable>
        <kit.KeepInView when={row === 1} />
        <ScrollLink to="target" spy>
          Go
        </ScrollLink>
        <div id="target" />
      </kit.ScrollProvider>
    );
  }
  const { rerender, unmount } = render(<Everything row={0} />, { wrapper: StrictMode });
  rerender(<Everything row={1} />);
  await userEvent.type(screen.getByLabelText('Name'), 'Ada');
  await act(() => new Promise(requestAnimationFrame));
  expect(screen.getByRole('status').textContent).toBe('true target 0');
  unmount();
});

test('a short hold ends on time, and not at the next periodic check', async () => {
  jest.useFakeTimers();
  renderWithTarget(null);
  const pane = document.getElementById('target');
  Object.defineProperty(pane, 'scrollHeight', { value: 500 });
  const result = kit.scrollToPosition({ y: 100 }, { container: pane, duration: 32, settle: 20 });
  await jest.advanceTimersByTimeAsync(100);
  expect([await result, jest.getTimerCount()]).toEqual(['arrived', 0]);
  jest.useRealTimers();
});

test('a frame that an earlier test left queued under fake timers holds up no later one', async () => {
  const [earlier, pane] = [1, 2].map(() =>
    document.body.appendChild(document.createElement('div')),
  );
  for (const each of [earlier, pane]) Object.defineProperty(each, 'scrollHeight', { value: 500 });
  jest.useFakeTimers();
  void kit.scrollToPosition({ y: 100 }, { container: earlier, duration: 50 });
  jest.useRealTimers();
  const easing = jest.fn((progress) => progress);
  await kit.scrollToPosition({ y: 200 }, { container: pane, duration: 200, easing, settle: 0 });
  // The periodic check alone would finish it in one step.
  expect(easing.mock.calls.length).toBeGreaterThan(1);
});
