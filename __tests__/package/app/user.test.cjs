/** @jest-environment jsdom */
const { render, screen, fireEvent, waitFor } = require('@testing-library/react');
const { createElement } = require('react');
const { ScrollLink } = require('react-scroll-kit');

test('a link scrolls', () => {
  window.scroll = jest.fn();
  render([
    createElement(ScrollLink, { key: 1, to: 'x', offset: 40 }, 'Go'),
    createElement('p', { key: 2, id: 'x' }),
  ]);
  document.getElementById('x').getBoundingClientRect = () => ({ top: 400 });
  fireEvent.click(screen.getByText('Go'));
  expect(window.scroll).toHaveBeenCalledWith({ top: 360, left: 0, behavior: 'smooth' });
});

test('a lazy link scrolls', async () => {
  window.scroll = jest.fn();
  const { ScrollLink: LazyLink } = require('react-scroll-kit/lazy');
  render([
    createElement(LazyLink, { key: 1, to: 'y', offset: 40 }, 'Go'),
    createElement('p', { key: 2, id: 'y' }),
  ]);
  document.getElementById('y').getBoundingClientRect = () => ({ top: 400 });
  fireEvent.click(screen.getByText('Go'));
  await waitFor(() =>
    expect(window.scroll).toHaveBeenCalledWith({ top: 360, left: 0, behavior: 'smooth' }),
  );
});
