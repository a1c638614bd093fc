// What only an emulated phone can show. Other files run on it too: see jest.config.mjs.
import { defineChat } from '../browser/chat/chat.js';
import { DRIVERS, near, page, useFixture } from '../browser/harness/page.js';

useFixture();

async function makeTooWide() {
  await page.slideToolbar(0);
  await page.run(() => {
    document.querySelector('[name=viewport]').content = 'width=device-width, initial-scale=1';
    html('<div style="position:absolute;top:0;width:430px;height:1px"></div>');
    return until(() => innerHeight > 750);
  });
}

describe.each([
  ['whose toolbar has slid away', () => {}],
  ['on a page that is too wide', makeTooWide],
])('a phone %s', (_, prepare) => {
  beforeEach(prepare);

  const show = (props = {}) =>
    page.run((props) => {
      html(gap(3000, 'main') + gap(200, 'footer'));
      const Page = () => {
        window.state = useScrollState();
        return (
          <nav style={{ position: 'fixed', top: 100 }}>
            <ScrollLink to="main" spy />
            <ScrollLink id="link" to="footer" spy settle={0} onEnd={onEnd} {...props}>
              Footer
            </ScrollLink>
          </nav>
        );
      };
      render(<Page />);
    }, props);

  test.each(DRIVERS)('lands a link to the footer with the %s driver', async (_, driver) => {
    await show(driver);
    await page.tap('link');
    await page.run(() => until(() => results.length));
    expect(await page.atRest(() => [results, document.activeElement.id])).toEqual([
      ['arrived'],
      'footer',
    ]);
  });

  test('is at its end for the spy and for useScrollState', async () => {
    await show();
    await page.atRest(() => jump(9999));
    expect(
      await page.atRest(() => [$('link').ariaCurrent, state.edges.bottom, state.progress.y]),
    ).toEqual(['location', true, 1]);
  });

  test.each([
    ['the reader', () => jump(9999)],
    ['scrollToBottom', () => state.scrollToBottom()],
  ])('has a chat on the page follow again once %s has gone to its end', async (_, goBack) => {
    await page.run(defineChat);
    await page.run(() => show({}, { page: true }));
    await page.atRest(() => jump(300));
    await page.atRest(goBack);
    await page.atRest(() => show({ last: 60 }));
    expect(await page.atRest(() => [rect('reply').bottom - innerHeight, state.isAtBottom])).toEqual(
      [near(0), true],
    );
  });

  test.each(['start', 'center', 'end', 'nearest'])(
    'shows a target at %s where scrollIntoView does',
    async (block) => {
      const [ours, theirs] = await page.run(async (block) => {
        html(gap(3000) + gap(100, 't') + gap(3000));
        const seen = () => topOf('t') - visualViewport.offsetTop;
        $('t').scrollIntoView({ block });
        const theirs = seen();
        jump(0);
        await scrollToTarget('t', { block, smooth: false, settle: 0 });
        return [seen(), theirs];
      }, block);
      expect(ours).toEqual(near(theirs));
    },
  );
});

test.each([false, true])(
  'a toolbar that leaves a form’s box as it is causes no write (a field has the focus: %s)',
  async (isFocused) => {
    await page.run((isFocused) => {
      render(
        <AutoScrollContainer id="pane" style={{ height: 400 }}>
          <input id="field" />
          <Gap h={2000} />
        </AutoScrollContainer>,
      );
      if (isFocused) $('field').focus();
    }, isFocused);
    await page.atRest(() => jump(205, 'pane'));
    await page.atRest(() => intercept(Element.prototype, 'scroll', () => results.push('write')));
    await page.slideToolbar(0);
    await page.run(() =>
      [window, visualViewport].map((each) => each.dispatchEvent(new Event('resize'))),
    );
    expect(await page.atRest(() => results)).toEqual([]);
  },
);
