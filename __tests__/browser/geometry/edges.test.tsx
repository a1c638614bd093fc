import { defineChat } from '../chat/chat.js';
import { DRIVERS, near, page, useFixture } from '../harness/page.js';

useFixture();

describe('through a bounce', () => {
  beforeEach(() => page.run(defineChat));

  test.each([1, 4, 10])('a chat follows a row that arrives in frame %d', async (at) => {
    await page.run(() => show());
    await page.atRest((at) => bounce('chat', 1, () => show({ last: 51 }), at), at);
    expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([0, true]);
  });

  test.each([4, 13])('a chat keeps its place when older rows arrive in frame %d', async (at) => {
    await page.run(() => show());
    await page.atRest(() => jump(0, 'chat'));
    await page.atRest((at) => bounce('chat', -1, () => show({ first: -20 }), at), at);
    expect(await page.atRest(() => topOf('row0'))).toEqual(near(0));
  });

  test.each([
    ['top', -1, 's0'],
    ['bottom', 1, 's1'],
  ])('at the %s of a page, the spy and the direction stay', async (_, direction, id) => {
    await page.run(() => {
      html(gap(2000, 's0') + gap(2000, 's1'));
      const Page = () => {
        window.seen = [useScrollSpy(['s0', 's1']), useScrollState().direction.y].join();
        return null;
      };
      render(<Page />);
    });
    await page.atRest(() => jump(1000));
    await page.atRest((direction) => jump(direction * 9999), direction);
    await page.atRest((direction) => {
      window.samples = record(() => seen);
      return bounce(null, direction);
    }, direction);
    expect(await page.atRest(() => [...new Set(samples)])).toEqual([`${id},${direction}`]);
  });
});

describe('where the browser stops short of what the sizes say', () => {
  const overstate = () => {
    const { get } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollHeight');
    Object.defineProperty(Element.prototype, 'scrollHeight', {
      get() {
        return get.call(this) + (this.id === 'chat' || this === document.documentElement ? 40 : 0);
      },
    });
  };

  test.each(DRIVERS)('a scroll with the %s driver has arrived', async (_, driver) => {
    await page.run(overstate);
    await page.run(() => html(gap(2000) + gap(100, 't')));
    const result = await page.run((each) => scrollToTarget('t', { ...each, settle: 0 }), driver);
    expect(result).toBe('arrived');
  });

  test('a chat follows again at its end', async () => {
    await page.run(overstate);
    await page.run(defineChat);
    await page.run(() => show());
    await page.atRest(() => jump(300, 'chat'));
    await page.atRest(() => jump(9999, 'chat'));
    await page.atRest(() => show({ last: 60 }));
    expect(await page.atRest(() => rect('reply').bottom)).toEqual(near(400));
  });
});
