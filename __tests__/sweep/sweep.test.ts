// `SEEDS=1-500 npm run sweep` plays other seeds, and `SCENE='{…}'` a scene that a failure has printed.
import { page, useFixture } from '../browser/harness/page.js';
import { seedsOr } from '../browser/harness/seeds.js';
import { LAYOUTS } from './layouts.js';
import { sceneOf } from './scenes.js';

useFixture();

const CURE = /cannot scroll, since it has no height of its own\. Give it/;

async function check(scene) {
  const { isBox, misses, needlessLoads, height, width, warnings } = await page.run(
    (scene) => playScene(scene),
    scene,
  );
  const { isMistaken } = LAYOUTS[scene.layout];
  const isWarned = isMistaken && warnings.some((text) => CURE.test(text));
  const faults = [
    // No scene has more than 8,000 px of content.
    (height > 10_000 || width > 2000) && `The page has grown to ${width} by ${height} px.`,
    needlessLoads && `loadOlder was called ${needlessLoads} times too often.`,
    isMistaken && isBox && !isWarned && 'No warning names the cure.',
    ...(isWarned || (isMistaken && isBox) ? [] : misses).map(
      ([name, px]) => `${name} is off by ${px}.`,
    ),
    ...warnings.filter((text) => !isMistaken || !CURE.test(text)),
  ].filter(Boolean);
  if (faults.length) throw new Error([`SCENE='${JSON.stringify(scene)}'`, ...faults].join('\n'));
}

if (process.env.SCENE) {
  test('the given scene', () => check(JSON.parse(process.env.SCENE)));
} else {
  describe.each(Object.keys(LAYOUTS))('in %s, an assistant streams', (layout) => {
    test.each([
      ['as its own scroller', false],
      ['in the page', true],
    ])('%s', (_, page) => {
      const props = { page, hasComposer: true, rows: 30, lines: 40 };
      return check({ subject: 'assistant', layout, twists: [], props });
    });
  });

  test.each(seedsOr('1-40,54,104,203,222'))('seed %s', (seed) => check(sceneOf(seed)));
}
