import { near, page } from '../../browser/harness/page.js';
import { LISTS, useListFixture } from './lists.js';

useListFixture(page);
beforeEach(() =>
  page.run(() => {
    window.behind = () => $('box').scrollHeight - $('box').clientHeight - $('box').scrollTop;
  }),
);

describe.each(LISTS)('a StickToBottom around %s', (name) => {
  const show = (count, box) =>
    page.run(
      (name, count, box) =>
        render(<Boxed name={name} Box={StickToBottom} count={count} box={box} />),
      name,
      count,
      box ?? {},
    );

  test('opens at its end, follows, and adds nothing to turns of the wheel', async () => {
    await show(500);
    await page.run(() => until(() => $('row499')));
    expect(await page.atRest(() => behind())).toEqual(near(0));
    await show(505);
    await page.run(() => until(() => $('row504')));
    expect(await page.atRest(() => behind())).toEqual(near(0));

    await page.run(() => intercept(Element.prototype, 'scrollBy', () => (window.madeUp = true)));
    const moves = [];
    for (let turn = 0; turn < 12; turn++) {
      const [id, top, from] = await page.run(() => {
        window.madeUp = false;
        return [...firstRow(), $('box').scrollTop];
      });
      await page.wheel(300, 200, -200);
      await page.run((id, top) => until(() => !$(id) || topOf(id) !== top), id, top);
      const [row, box, madeUp] = await page.atRest(
        (id, top, from) => [$(id) && topOf(id) - top, from - $('box').scrollTop, madeUp],
        id,
        top,
        from,
      );
      // After a slow frame Virtuoso does not make up for the rows that it has measured, in any box.
      const isSkipped = name === 'Virtuoso' && !madeUp && box === 200;
      moves.push(isSkipped ? box : row);
    }
    expect(moves).toEqual(moves.map(() => near(200)));
  });

  test('puts a new turn at the top, and opens at an initial row', async () => {
    await show(500, { initial: 'row200' });
    await page.run(() => until(() => $('row200')));
    expect(await page.atRest(() => topOf('row200'))).toEqual(near(0));
    await show(502, { initial: 'row200', turn: 'row500' });
    await page.run(() => until(() => $('row500')));
    expect(await page.atRest(() => topOf('row500'))).toEqual(near(0));
  });
});

test('scrollRef works as the scrollerRef of Virtuoso', async () => {
  await page.run(() => {
    function Chat({ count }) {
      const { scrollRef } = useStickToBottom();
      const itemContent = (row) => <Gap id={`row${row}`} h={heightOf(row)} />;
      return (
        <Virtuoso
          id="box"
          style={{ height: 400 }}
          scrollerRef={scrollRef}
          totalCount={count}
          itemContent={itemContent}
        />
      );
    }
    window.show = (count) => (render(<Chat count={count} />), until(() => $(`row${count - 1}`)));
    return show(200);
  });
  await page.atRest(() => show(203));
  expect(await page.atRest(() => behind())).toEqual(near(0));
});

test.each(['every row', 'the chosen row alone'])(
  'a KeepInView on %s moves nothing when scrolling mounts it',
  async (rows) => {
    await page.run((isAlone) => {
      const wrap = (row, index) =>
        isAlone && index !== 2 ? (
          row
        ) : (
          <KeepInView when={index === 2} block="center">
            {row}
          </KeepInView>
        );
      render(<Boxed name="TanStack Virtual" count={500} overscan={1} wrap={wrap} />);
      return until(() => $('row2'));
    }, rows !== 'every row');
    await page.atRest(() => jump(0, 'box'));
    await page.wheel(300, 200, 600);
    await page.run(() => until(() => !$('row2')).then(rest));
    await page.wheel(300, 200, -360);
    await page.run(() => until(() => $('row2')));
    expect(await page.atRest(() => $('box').scrollTop)).toEqual(near(240));
  },
);
