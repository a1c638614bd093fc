// `SEEDS=1-300 npm run visits` plays other seeds, and `STEPS='[…]'` a list that a failure has printed.
import { stepsOf } from './steps.js';
import { visit } from './visit.js';

const [first, last = first] = (process.env.SEEDS ?? '1-12').split('-').map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

const failureOf = (steps) =>
  visit(steps).then(
    () => undefined,
    (error) => error,
  );

/** Leaves out each step in turn, and keeps it out if the visit still fails. */
async function shrink(steps, error) {
  for (let index = steps.length - 1; index >= 0 && steps.length > 1; index--) {
    const fewer = steps.toSpliced(index, 1);
    const failure = await failureOf(fewer);
    if (failure) [steps, error] = [fewer, failure];
  }
  return [steps, error];
}

test.each(process.env.STEPS ? ['given'] : seeds)(
  'seed %s',
  async (seed) => {
    const steps = process.env.STEPS ? JSON.parse(process.env.STEPS) : stepsOf(seed);
    const failure = await failureOf(steps);
    if (!failure) return;
    const [shortest, { message }] = await shrink(steps, failure);
    throw new Error(`Seed ${seed} fails with STEPS='${JSON.stringify(shortest)}'\n${message}`);
  },
  300_000,
);
