import { page } from '../browser/harness/page.js';
import './lazyScenarios.js';
import { SCENARIOS } from './scenarios.js';
import './tanstackScenarios.js';
import { leave, visit } from './visitor.js';

/**
 * Each set-up is a name, how to start it, and what it has, which decides the scenarios that it can
 * play. One that is `short` plays only those that are marked `core`.
 */
export function playScenarios(setups) {
  const errors = [];
  const noteError = (error) => errors.push(String(error));
  beforeAll(() => void page.tab.on('pageerror', noteError));
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => void page.tab.off('pageerror', noteError));

  describe.each(setups)('%s', (_, start, features) => {
    const has = ['core', ...features.split(' ')];
    const playable = SCENARIOS.filter(
      ({ needs }) =>
        needs.every((each) => has.includes(each)) &&
        (!has.includes('short') || needs.includes('core')),
    );
    let server;
    beforeAll(async () => void (server = await start()), 600_000);
    afterAll(async () => {
      await leave();
      await server?.close();
    });

    test.each(playable.map(({ name, play }) => [name, play]))('%s', (_, play) =>
      play(visit(server.origin, has.includes('hash'))),
    );
  });
}
