import { page } from '../../browser/harness/page.js';
import { useListFixture } from './lists.js';

useListFixture(page);

// It measures rows over several frames, and then makes up for them all in one move.
test('a glide to the top of a Virtuoso list arrives, over rows that were never measured', async () => {
  const ends = [];
  for (const start of [3000, 9000, 14_000, 21_000, 26_000]) {
    await page.run(
      (key) => (render(<Boxed key={key} name="Virtuoso" count={1000} />), rest()),
      start,
    );
    await page.run((start) => (jump(start, 'box'), rest()), start);
    const result = await page.run(() => scrollToPosition({ y: 0 }, { container: 'box' }));
    ends.push([result, await page.atRest(() => $('box').scrollTop)]);
  }
  expect(ends).toEqual(Array(5).fill(['arrived', 0]));
});
