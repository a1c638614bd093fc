import { defineChat } from '../chat/chat.js';
import { drive, DRIVERS, engine, near } from '../harness/page.js';

// WebKitGTK takes whole scale factors only, so there the fractional heights are tested at 1.
describe.each(engine === 'webkit' ? [1] : [0.85, 1.1, 1.25])(
  'at a device scale factor of %s',
  (scale) => {
    let page;
    beforeAll(async () => {
      page = drive(await harness.launch({ scale }));
    }, 180_000);
    afterAll(() => page.close());
    beforeEach(async () => {
      await page.open();
      expect(await page.run(() => devicePixelRatio)).toEqual(near(scale, 0.02));
    });

    test.each(DRIVERS)('the %s driver arrives, and then stops writing', async (_, driver) => {
      const seen = await page.run(async (driver) => {
        html(gap(2000.37) + gap(40.6, 't') + gap(1500.21) + gap(33.3, 'last'));
        let writes = 0;
        intercept(window, 'scroll', () => writes++);
        const seen = [];
        for (const id of ['t', 'last']) {
          const result = await scrollToTarget(id, { ...driver, settle: 400 });
          writes = 0;
          await rest();
          seen.push([result, writes, id === 't' ? topOf(id) : innerHeight - rect(id).bottom]);
        }
        return seen;
      }, driver);
      expect(seen).toEqual([
        ['arrived', 0, near(0)],
        ['arrived', 0, near(0, 2)],
      ]);
    });

    test('the spy agrees with every click, and with the same position reached by hand', async () => {
      const seen = await page.run(async () => {
        const ids = [0, 1, 2, 3, 4, 5, 6].map((index) => `s${index}`);
        html(ids.map((id, index) => gap(620.37 + index * 7.13, id)).join(''));
        const Spy = () => void (window.active = useScrollSpy(ids, { offset: 33.3 }));
        render(<Spy />);
        const seen = [];
        for (const id of ids) {
          await scrollToTarget(id, { smooth: false, offset: 33.3, settle: 0 });
          await rest();
          seen.push(active === id);
        }
        return seen;
      });
      expect(seen).toEqual(Array(7).fill(true));
    });

    test('a chat’s turn stays at the top while its reply grows', async () => {
      await page.run(defineChat);
      await page.run(() => show({ height: 400.4 }));
      await page.atRest(() => show({ last: 51 }, { turn: 'row50' }));
      await page.atRest(() => ((window.tops = record(() => topOf('row50'))), grow(600, 20.37)));
      const [seen, isAtBottom] = await page.atRest(() => [[...new Set(tops)], state.isAtBottom]);
      expect([seen, isAtBottom]).toEqual([seen.map(() => near(0, 1.5)), false]);
    });

    test('scroll state reaches its far edge, and a chat keeps following', async () => {
      const seen = await page.run(async () => {
        const Chat = ({ rows }) => {
          window.state = useScrollState({ container: 'chat' });
          return (
            <StickToBottom id="chat" style={{ height: 200.4 }}>
              {Array.from({ length: rows }, (_, row) => (
                <Gap key={row} h={20.37} />
              ))}
            </StickToBottom>
          );
        };
        for (let rows = 20; rows < 40; rows++) {
          render(<Chat rows={rows} />);
          await frames(2);
        }
        await rest();
        return [state.edges.bottom, state.progress.y];
      });
      expect(seen).toEqual([true, 1]);
    });
  },
);
