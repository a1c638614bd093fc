import { page, useFixture } from '../harness/page.js';

useFixture();
beforeEach(() =>
  page.run(() => {
    css(
      'header { position: sticky; top: 0; height: 80px } nav { position: fixed; right: 40px; top: 200px }',
    );
    window.follow = (props, hasHeader) => {
      render(
        <>
          {hasHeader && <header id="bar" />}
          <nav>
            <ScrollLink id="link" to="pricing" smooth={false} {...props}>
              Go
            </ScrollLink>
          </nav>
          <Gap h={2000} />
          <Gap id="pricing" h={2000}>
            Pricing
          </Gap>
          <input id="card" />
        </>,
      );
      $('link').click();
    };
    window.logs = [];
    console.log = (...parts) => logs.push(parts.at(-1));
  }),
);

test.each([
  [
    'an id in the wrong case',
    () => follow({ to: 'Pricing', waitFor: 1500 }),
    /"Pricing", but one has "pricing"/,
  ],
  [
    'a hook whose target lands under a bar',
    () => {
      function Page() {
        const { targetRef, scrollIntoView } = useScrollIntoView({ duration: 0 });
        React.useEffect(() => scrollIntoView(), [scrollIntoView]);
        return (
          <>
            <header id="bar" />
            <Gap h={2000} />
            <Gap h={2000} ref={targetRef} children="Pricing" />
          </>
        );
      }
      render(<Page />);
    },
    /header#bar. It has no offset: give it the option offset: "auto"/,
  ],
  [
    'an empty ref as the target',
    () => void scrollToTarget({ current: null }),
    /The target is a ref that is empty/,
  ],
  [
    'an empty ref as the offset',
    () => follow({ offset: { current: null } }),
    /offset is a ref that is empty/,
  ],
  [
    'an empty ref as the container',
    () => follow({ container: { current: null }, waitFor: 1500 }),
    /container is a ref that is empty/,
  ],
  [
    'a chat with no height',
    () =>
      render(
        <StickToBottom id="chat">
          <Gap h={900} />
        </StickToBottom>,
      ),
    /div#chat cannot scroll.*height/,
  ],
  [
    'an area with no height',
    () =>
      render(
        <ScrollArea id="area">
          <Gap h={900} />
        </ScrollArea>,
      ),
    /div#area cannot scroll.*height/,
  ],
  [
    'a container with no height',
    () => (
      html(`<div id="box" style="overflow:auto">${gap(900)}${gap(900, 't')}</div>`),
      void scrollToTarget('t', { container: 'box' })
    ),
    /div#box cannot scroll.*height/,
  ],
  ['no offset', () => follow({}, true), /under the bar header#bar.*offset="auto".*ScrollProvider/],
  [
    'the wrong sign',
    () => follow({ offset: -80 }, true),
    /under the bar header#bar.*offset=\{80\}/,
  ],
])('%s gets one warning, which names the cause and the cure', async (_, act, message) => {
  await page.run(act);
  await page.run(() => until(() => complaints.length));
  expect(await page.atRest(() => complaints.splice(0))).toEqual([expect.stringMatching(message)]);
});

test('a wrong id is warned of while the link is still waiting', async () => {
  const seen = await page.run(async () => {
    follow({ to: 'Pricing', waitFor: 60_000, onEnd });
    await until(() => complaints.length);
    return [complaints.splice(0).length, results];
  });
  expect(seen).toEqual([1, []]);
});

test.each([
  ['auto', () => follow({ offset: 'auto' }, true)],
  ['a number', () => follow({ offset: 80 }, true)],
  ['scroll-padding', () => (css('html { scroll-padding-top: 80px }'), follow({}, true))],
  ['a padded section', () => (css('#pricing { padding-top: 90px }'), follow({}, true))],
  ['the top', () => follow({ to: 'top' }, true)],
  [
    'a chat that is not full yet',
    () =>
      render(
        <StickToBottom style={{ maxHeight: 400 }}>
          <Gap h={50} />
        </StickToBottom>,
      ),
  ],
  [
    'an area that scrolls across',
    () =>
      render(
        <ScrollArea>
          <Gap h={50} style={{ width: 3000 }} />
        </ScrollArea>,
      ),
  ],
])('a page with no mistake logs nothing: %s', async (_, act) => {
  await page.run(act);
  expect(await page.atRest(() => [complaints, logs])).toEqual([[], []]);
});

describe('debug', () => {
  test('logs the phases, the room and its bars', async () => {
    await page.run(() => follow({ debug: true, offset: 'auto' }, true));
    expect(await page.atRest(() => logs.join('\n'))).toMatch(
      /find.*\n.*travel: html from 0 to 2000, leaving 80 px of room for header#bar\n.*arrived.*hold.*\n.*time is up/,
    );
  });

  test.each([
    ['the wheel', () => page.wheel(300, 300, 100)],
    [
      'focus moving to input#card',
      () => page.run(() => (css('html { scroll-behavior: auto }'), $('card').focus())),
    ],
    ['other code', () => page.run(() => jump(3000))],
  ])('says that it was interrupted by %s', async (cause, act) => {
    await page.run(
      () => (
        follow({ debug: true, smooth: true, duration: 4000, easing: 'linear' }),
        until(() => scrollY > 100)
      ),
    );
    await act();
    expect(await page.atRest(() => logs.at(-1))).toContain(`interrupted by ${cause}`);
  });

  // Firefox now and then shows the wheel's move first. An event is stamped when it is made.
  test.each([
    ['before', 'the wheel'],
    ['after', 'other code'],
  ])('a wheel that is heard late, and was turned %s the move: %s', async (when, cause) => {
    await page.run(async (when) => {
      const turn = () => new WheelEvent('wheel', { deltaY: 100, bubbles: true });
      const early = turn();
      const onEnd = () =>
        after(5, () => document.body.dispatchEvent(when === 'before' ? early : turn()));
      follow({ debug: true, smooth: true, duration: 4000, easing: 'linear', onEnd });
      await until(() => scrollY > 100);
      jump(3000);
    }, when);
    expect(await page.atRest(() => logs.slice(2))).toEqual([
      expect.stringContaining(`interrupted by ${cause}`),
    ]);
  });
});
