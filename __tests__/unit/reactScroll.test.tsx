import { fireEvent, render, screen } from '@testing-library/react';
import Scroll, { Element, Events, Link } from '../../components/react-scroll/index.js';

test('a program written for react-scroll works in jsdom with no polyfill', () => {
  window.scroll = jest.fn();
  const onBegin = jest.fn();
  Events.scrollEvent.register('begin', onBegin);
  render(
    <>
      <Link to="faq" offset={-40} spy hashSpy>
        Go
      </Link>
      <Element name="faq" />
    </>,
  );
  const target = Scroll.scroller.get('faq');
  target.getBoundingClientRect = () => ({ top: 400 });
  fireEvent.click(screen.getByRole('link'));
  expect(window.scroll).toHaveBeenCalledWith({ top: 360, left: 0, behavior: 'instant' });
  expect(onBegin.mock.calls).toEqual([['faq', target]]);
});
