import { page } from '../browser/harness/page.js';
import { SCENARIOS } from './scenarios.js';
import { installKit, SETUPS } from './setups.js';
import { leave, visit } from './visitor.js';

const MINUTES = 60_000;
const errors = [];
const noteError = (error) => errors.push(String(error));

beforeAll(async () => {
  await installKit();
  page.tab.on('pageerror', noteError);
}, 10 * MINUTES);
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(() => void page.tab.off('pageerror', noteError));

describe.each(SETUPS)('%s', (_, start, features) => {
  const has = ['core', ...features.split(' ')];
  const playable = SCENARIOS.filter(
    ({ needs }) =>
      needs.every((each) => has.includes(each)) &&
      (!has.includes('short') || needs.includes('core')),
  );
  let server;
  beforeAll(async () => void (server = await start()), 5 * MINUTES);
  afterAll(async () => {
    await leave();
    await server?.close();
  });

  test.each(playable.map(({ name, play }) => [name, play]))('%s', (_, play) =>
    play(visit(server.origin, has.includes('hash'))),
  );
});
