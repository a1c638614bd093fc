// `SEEDS=1-300 npm run visits` plays other seeds, and `STEPS='[…]'` a list that a failure has printed.
import { page } from '../browser/harness/page.js';
import { seedsOr } from '../browser/harness/seeds.js';

/** Opens `path` as a visitor's first page, with no history and nothing stored. */
export async function arriveAt(path) {
  await page.run(
    () =>
      location.protocol === 'http:' && addEventListener('pagehide', () => sessionStorage.clear()),
  );
  await page.tab.goto('about:blank');
  await page.goto(harness.origin + path);
  await page.run(() => sessionStorage.clear());
  const session = await page.tab.createCDPSession();
  await session.send('Page.resetNavigationHistory');
  await session.detach();
}

/** Makes a test of each seed. One that fails prints the fewest of its steps that still fail. */
export function testVisits(usualSeeds, stepsOf, visit) {
  const failureOf = (steps) =>
    visit(steps).then(
      () => undefined,
      (error) => error,
    );

  async function shrink(steps, error) {
    for (let index = steps.length - 1; index >= 0 && steps.length > 1; index--) {
      const fewer = steps.toSpliced(index, 1);
      const failure = await failureOf(fewer);
      if (failure) [steps, error] = [fewer, failure];
    }
    return [steps, error];
  }

  test.each(process.env.STEPS ? ['given'] : seedsOr(usualSeeds))(
    'seed %s',
    async (seed) => {
      const steps = process.env.STEPS ? JSON.parse(process.env.STEPS) : stepsOf(seed);
      const failure = await failureOf(steps);
      if (!failure) return;
      const [shortest, { message }] = process.env.NO_SHRINK
        ? [steps, failure]
        : await shrink(steps, failure);
      throw new Error(`Seed ${seed} fails with STEPS='${JSON.stringify(shortest)}'\n${message}`);
    },
    300_000,
  );
}
