import { near, page, phone, useFixture } from '../harness/page.js';

useFixture();

describe('StickToBottom', () => {
  beforeEach(() =>
    page.run(() => {
      const Row = React.memo(({ id }) => (
        <div id={`row${id}`} style={{ height: 20 }}>
          Line {id}
        </div>
      ));
      window.rows = { first: 0, last: 100 };
      window.show = (changes) => {
        const { first, last, height = 300 } = Object.assign(rows, changes);
        render(
          <StickToBottom id="chat" tabIndex={0} style={{ height, width: 400 }}>
            {(state) => {
              window.state = state;
              return Array.from({ length: last - first }, (_, index) => (
                <Row key={first + index} id={first + index} />
              ));
            }}
          </StickToBottom>,
        );
      };
      window.behind = () => $('chat').scrollHeight - $('chat').clientHeight - $('chat').scrollTop;
      window.stream = () =>
        void (window.timer = setInterval(() => show({ last: rows.last + 1 }), 16));
      window.lines = (count) => {
        const goal = rows.last + count;
        return until(() => rows.last >= goal);
      };
      show();
    }),
  );
  const stopStream = async () => {
    await page.run(() => clearInterval(timer));
    return page.atRest(() => [behind(), state.isAtBottom]);
  };

  test('starts at its end, and follows growth of the content and shrinking of itself', async () => {
    expect(await page.run(() => behind())).toBe(0);
    await page.run(() => (stream(), lines(20)));
    await page.run(() => show({ height: 150 }));
    expect(await stopStream()).toEqual([0, true]);
  });

  test.each(
    [
      ['wheel', () => page.wheel(200, 150, -30)],
      ['key', () => page.run(() => $('chat').focus()).then(() => page.press('ArrowUp'))],
      [
        'scrollbar',
        async () => {
          await page.moveMouse(394, 100);
          await page.mouseDown();
          await page.run(() => frames(3));
          await page.mouseUp();
        },
      ],
      ['app', () => page.run(() => void ($('chat').scrollTop -= 30))],
      ['link', () => page.run(() => scrollToTarget('row50'))],
      // A phone's scrollbar cannot be dragged.
    ].filter(([by]) => !phone || by !== 'scrollbar'),
  )('going up by %s stops it following, and it resumes only at the end', async (_, goUp) => {
    await page.run(() => (stream(), lines(5)));
    await goUp();
    await page.run(() => until(() => !state.isAtBottom).then(() => lines(40)));
    const top = await page.run(() => $('chat').scrollTop);
    await page.run(() => lines(10));
    expect(await page.run(() => $('chat').scrollTop)).toBe(top);

    await page.run(() => $('chat').focus());
    await page.press('End');
    await page.run(() => until(() => state.isAtBottom).then(() => lines(10)));
    expect(await stopStream()).toEqual([0, true]);
  });

  test('selecting text releases it, and scrollToBottom resumes', async () => {
    await page.run(
      () => (stream(), getSelection().selectAllChildren($('row95')), until(() => behind() > 100)),
    );
    expect(
      await page.run(
        () => (getSelection().empty(), typeof state.scrollToBottom(new Event('click'))),
      ),
    ).toBe('undefined');
    await page.run(() => lines(30));
    expect(await stopStream()).toEqual([0, true]);
  });

  test('rows dropped from the top of a stream do not release it', async () => {
    await page.run(async () => {
      for (let step = 0; step < 10; step++) {
        show({ first: rows.first + 3, last: rows.last + (step % 2 ? 5 : 1) });
        await frames(2);
      }
    });
    expect(await page.atRest(() => [behind(), state.isAtBottom])).toEqual([0, true]);
  });

  test.each([
    ['with scroll anchoring', 'auto', 800],
    ['without it', 'none', 800],
    ['at the very top', 'auto', 0],
  ])('rows added above do not move the row being read, %s', async (_, anchor, from) => {
    await page.run(
      (anchor, from) => (css(`* { overflow-anchor: ${anchor} }`), jump(from, 'chat')),
      anchor,
      from,
    );
    const row = `row${from / 20 + 2}`;
    await page.atRest((row) => {
      window.tops = record(() => topOf(row));
      return new Promise(requestAnimationFrame).then(() => show({ first: -20, last: 103 }));
    }, row);
    expect([...new Set(await page.atRest(() => tops))]).toEqual([near(40)]);
  });

  test('follows on when rows are swapped, however late the next frame is', async () => {
    await page.atRest(() => 0);
    await page.run(async () => {
      const row = $('row50');
      const copy = row.cloneNode(true);
      const { parentNode, nextSibling } = row;
      row.remove();
      // The layout that a virtual list asks for in between pulls the position up.
      void $('chat').scrollHeight;
      parentNode.insertBefore(copy, nextSibling);
      await null;
      for (const end = performance.now() + 400; performance.now() < end;);
    });
    await page.atRest(() => show({ last: 105 }));
    expect(await page.atRest(() => behind())).toEqual(near(0));
  });

  test('the hook follows 10,000 rows with no more work a frame than 1,000', async () => {
    const [small, large] = await page.run(async () => {
      const Chat = () => {
        const { scrollRef, contentRef } = useStickToBottom();
        return (
          <div id="chat" ref={scrollRef} style={{ height: 300, overflow: 'auto' }}>
            <div id="rows" ref={contentRef} />
          </div>
        );
      };
      let work = 0;
      for (const name of ['getBoundingClientRect', 'scroll'])
        intercept(Element.prototype, name, () => work++);
      intercept(window, 'getComputedStyle', () => work++);
      intercept(ResizeObserver.prototype, 'observe', () => work++);
      const costs = [];
      for (const count of [1000, 10_000]) {
        render(<Chat key={count} />);
        $('rows').innerHTML = gap(20).repeat(count);
        await rest();
        work = 0;
        for (let line = 0; line < 20; line++) {
          $('rows').insertAdjacentHTML('beforeend', gap(20));
          await frames(2);
        }
        costs.push({ work, behind: behind() });
      }
      return costs;
    });
    expect([small, large]).toEqual([
      { work: 20, behind: 0 },
      { work: 20, behind: 0 },
    ]);
  });
});
