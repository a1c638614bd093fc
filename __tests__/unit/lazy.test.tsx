// The lazy entry in a user's jsdom test, which has no layout and few of the scrolling methods.
import { act, fireEvent, render, screen } from '@testing-library/react';
import * as Lazy from '../../components/lazy/index.js';

test('every component renders, and takes a click, before its code and after', async () => {
  const errors = jest.spyOn(console, 'error');
  window.scroll = jest.fn();
  render(
    <Lazy.ScrollProvider>
      <Lazy.RestoreScroll />
      <Lazy.AutoScrollContainer>
        <input aria-label="Name" />
      </Lazy.AutoScrollContainer>
      <Lazy.StickToBottom turn="question">
        {({ scrollToBottom }) => (
          <button id="question" onClick={scrollToBottom} children="Latest" />
        )}
      </Lazy.StickToBottom>
      <Lazy.ScrollTo>
        {({ scrollTo }) => (
          <Lazy.ScrollArea data-testid="area">
            <button onClick={() => scrollTo({ y: 50 })}>Down</button>
          </Lazy.ScrollArea>
        )}
      </Lazy.ScrollTo>
    </Lazy.ScrollProvider>,
  );
  await act(async () =>
    ['Latest', 'Down'].forEach((name) => fireEvent.click(screen.getByText(name))),
  );
  expect(screen.getByTestId('area').scrollTop).toBe(50);
  fireEvent.click(screen.getByText('Latest'));
  expect(errors).not.toHaveBeenCalled();
});
