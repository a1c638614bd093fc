import { page, useFixture } from '../harness/page.js';

useFixture();

describe('KeepInView', () => {
  beforeEach(() =>
    page.run(() => {
      window.show = (active, props, height = 100) =>
        render(
          <ScrollProvider offset={50} duration={900}>
            <Gap h={1000} />
            <div id="list" style={{ height, overflow: height === 'auto' ? 'visible' : 'auto' }}>
              {Array.from({ length: 30 }, (_, row) => (
                <KeepInView key={row} when={row === active} style={{ height: 20 }} {...props} />
              ))}
            </div>
            <Gap h={1000} />
          </ScrollProvider>,
        );
    }),
  );

  test('reveals at mount and each time when turns true, at once and by the least amount', async () => {
    const tops = await page.run(() =>
      [20, 18, 3].map((row) => (show(row), $('list').scrollTop)).concat(scrollY),
    );
    expect(tops).toEqual([320, 320, 60, 0]);
  });

  test('does not fire again on a render that leaves when true', async () => {
    await page.run(() => show(20, { offset: { top: 0 } }));
    await page.run(() => (jump(0, 'list'), show(20, { offset: { top: 0 } })));
    expect(await page.atRest(() => $('list').scrollTop)).toBe(0);
  });

  test('moves the page only with container="all"', async () => {
    const tops = await page.run(() =>
      [undefined, 'all'].map((container, row) => (show(row, { container }, 'auto'), scrollY)),
    );
    expect(tops).toEqual([0, 440]);
  });

  test('useKeepInView works with a ref to the scroller around it', async () => {
    await page.run(() => {
      const Row = ({ container }) => (
        <div ref={useKeepInView(true, { container, block: 'start' })}>Row</div>
      );
      const ref = React.createRef();
      render(
        <div id="list" ref={ref} style={{ height: 100, overflow: 'auto' }}>
          <Gap h={500} />
          <Row container={ref} />
          <Gap h={500} />
        </div>,
      );
    });
    expect(await page.atRest(() => $('list').scrollTop)).toBe(500);
  });
});

test('a row that is chosen while its list is hidden is revealed when that is shown', async () => {
  await page.run(() =>
    render(
      <div id="list" hidden style={{ height: 100, overflow: 'auto' }}>
        <Gap h={500} />
        <KeepInView when style={{ height: 20 }} />
        <Gap h={500} />
      </div>,
    ),
  );
  await page.atRest(() => void ($('list').hidden = false));
  expect(await page.atRest(() => $('list').scrollTop)).toBe(420);
});

test.each([
  ['filters the list brings the chosen row back', true, 0],
  ['leaves the list as it is moves nothing', false, 600],
])('typing that %s', async (_, filters, expected) => {
  await page.run((filters) => {
    function Picker() {
      const [query, setQuery] = React.useState('');
      return (
        <>
          <input id="query" onChange={(event) => setQuery(event.target.value)} />
          <div id="list" style={{ height: 100, overflow: 'auto' }}>
            <KeepInView when style={{ height: 20 }} />
            <Gap h={800} />
            {!(filters && query) && <Gap h={800} />}
          </div>
        </>
      );
    }
    render(<Picker />);
    $('query').focus();
  }, filters);
  await page.atRest(() => jump(600, 'list'));
  await page.press('a');
  expect(await page.atRest(() => [$('query').value, $('list').scrollTop])).toEqual(['a', expected]);
});
