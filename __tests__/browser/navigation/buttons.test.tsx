// `ScrollIntoView` around a button, and `ScrollTo` driving panes.
import { near, page, useFixture } from '../harness/page.js';

useFixture();

describe('ScrollIntoView', () => {
  beforeEach(() =>
    page.run(() => {
      css(
        'button { width: 100px; height: 40px } .off { pointer-events: none } #card { padding: 4px }',
      );
      window.show = (props, children = <button id="go">Go</button>) =>
        render(
          <>
            <ScrollIntoView selector="#target" smooth={false} onEnd={onEnd} {...props}>
              {children}
            </ScrollIntoView>
            <Gap h={2000} />
            <Gap h={2000} id="target" />
          </>,
        );
    }),
  );

  async function clickAt(x) {
    await page.moveMouse(x, 20);
    await page.mouseDown();
    await page.mouseUp();
    return page.atRest(() => results);
  }

  test('a click on the blank row beside its button does nothing', async () => {
    await page.run(() => show({ onClick: () => onEnd('clicked') }));
    expect(await clickAt(500)).toEqual([]);
    expect(await clickAt(50)).toEqual(['clicked', 'arrived']);
  });

  test.each([
    ['has a class', () => show({ className: 'row' })],
    ['is styled by a sheet', () => show({ id: 'card' })],
    ['holds a card around the button', () => show({}, <div children={<button />} />)],
    ['holds text too', () => show({}, [<button key="">Go</button>, 'to the prices'])],
    [
      'holds a picture too',
      () => show({}, [<button key="a">Go</button>, <svg key="b" height={9} />]),
    ],
  ])('a wrapper that %s takes a click anywhere', async (_, build) => {
    await page.run(build);
    expect(await clickAt(500)).toEqual(['arrived']);
  });

  test.each([
    ['a button', () => show({}, <button className="off" disabled />)],
    [
      'a button in a styled wrapper',
      () => show({ className: 'row' }, <button className="off" disabled />),
    ],
    ['one by aria-disabled', () => show({}, <button aria-disabled />)],
  ])('a click on a disabled control does nothing: %s', async (_, build) => {
    await page.run(build);
    expect(await clickAt(50)).toEqual([]);
  });

  test.each([false, true])(
    'a target that the button renders is landed on (asChild: %s)',
    async (asChild) => {
      await page.run((asChild) => {
        function App() {
          const [isShown, setShown] = React.useState(false);
          return (
            <>
              <ScrollIntoView selector="#late" asChild={asChild} onEnd={onEnd}>
                <button onClick={() => setShown(true)}>Go</button>
              </ScrollIntoView>
              <Gap h={2000} />
              {isShown && <Gap h={2000} id="late" />}
            </>
          );
        }
        render(<App />);
      }, asChild);
      expect(await clickAt(50)).toEqual(['arrived']);
      expect(await page.run(() => topOf('late'))).toEqual(near(0));
    },
  );
});

describe('ScrollTo', () => {
  beforeEach(() =>
    page.run(() =>
      render(
        <ScrollTo>
          {(props) => {
            window.controls = props;
            return (
              <ScrollArea id="pane" style={{ width: 400, height: 300 }}>
                <Gap h={3000} style={{ width: 9000 }} />
                <Gap h={3000} id="target" />
              </ScrollArea>
            );
          }}
        </ScrollTo>,
      ),
    ),
  );

  test.each([{ smooth: true }, { duration: 600 }])(
    'quick steps add up, with %j',
    async (options) => {
      await page.run(async (options) => {
        for (let count = 0; count < 3; count++) {
          controls.scrollTo({ x: relative(600), ...options });
          await frames(4);
        }
      }, options);
      expect(await page.atRest(() => $('pane').scrollLeft)).toEqual(near(1800));
    },
  );

  test('a step during another kind of scroll starts from where the pane is', async () => {
    const from = await page.run(async () => {
      controls.scrollTo({ x: () => 8000, duration: 5000 });
      await until(() => $('pane').scrollLeft > 20);
      const from = $('pane').scrollLeft;
      controls.scrollTo({ x: relative(100) });
      return from;
    });
    expect(await page.atRest(() => $('pane').scrollLeft)).toEqual(near(from + 100));
  });

  test('a list that makes up for two shifts in one move does not stop a glide', async () => {
    const result = await page.run(async () => {
      const [pane, first] = [$('pane'), $('pane').firstChild];
      pane.style.overflowAnchor = 'none';
      jump(4000, 'pane');
      await rest();
      controls.scrollTo({ y: 0, duration: 3000, onEnd });
      await frames(8);
      first.style.height = '3200px';
      await frames(1);
      first.style.height = '3300px';
      jump(pane.scrollTop + 300, 'pane');
      await until(() => results.length);
      return [...results, pane.scrollTop];
    });
    expect(result).toEqual(['arrived', 0]);
  });

  test.each([
    ['target', () => scrollToTarget('target')],
    ['position', () => controls.scrollTo({ y: 3000, smooth: true })],
  ])('a pane that is asked for the same %s in every frame arrives', async (_, ask) => {
    await page.run(`() => until(() => ((${ask})(), $('pane').scrollTop > 2998))`);
    expect(await page.atRest(() => topOf('target'))).toEqual(near(0));
  });
});

test('a target that is stuck by !important lands at its place in the flow', async () => {
  await page.run(() => {
    css('#target { position: sticky !important; top: 0 !important }');
    html(gap(1000) + gap(50, 'target') + gap(4000));
    jump(2500);
    return scrollToTarget('target');
  });
  expect(await page.atRest(() => [scrollY, $('target').getAttribute('style')])).toEqual([
    near(1000),
    expect.not.stringContaining('position'),
  ]);
});

test.each(['end', 'center'])(
  'the root with block: %s goes where scrollIntoView does',
  async (block) => {
    const [ours, theirs] = await page.run(async (block) => {
      html(gap(4000));
      document.documentElement.scrollIntoView({ block });
      const theirs = scrollY;
      jump(100);
      await scrollToTarget(document.documentElement, { block });
      return [scrollY, theirs];
    }, block);
    expect([ours, theirs > 1000]).toEqual([near(theirs), true]);
  },
);

test('a provider’s focus and waitFor reach a link', async () => {
  await page.run(() =>
    render(
      <ScrollProvider focus={false} waitFor={200} onEnd={onEnd}>
        <nav style={{ position: 'fixed' }}>
          <ScrollLink id="there" to="target" children="There" />
          <ScrollLink
            id="late"
            to="later"
            children="Late"
            onClick={() => after(2000, () => html(gap(9, 'later')))}
          />
        </nav>
        <Gap h={2000} />
        <Gap h={2000} id="target" />
      </ScrollProvider>,
    ),
  );
  await page.click('there');
  expect(await page.atRest(() => document.activeElement.id)).not.toBe('target');
  await page.click('late');
  await page.run(() => until(() => results.length === 2));
  expect(await page.run(() => [results, complaints.splice(0).length])).toEqual([
    ['arrived', 'not-found'],
    1,
  ]);
});
