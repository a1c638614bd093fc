// Usage: npm run test:hosts [-- jest's arguments]
// Plays the browser tests in every host. With no arguments it plays them all, in Chromium.
import { spawnSync } from 'node:child_process';
import { HOSTS } from '../__tests__/browser/harness/chooseHost.mjs';

const given = process.argv.slice(2);
const args = given.length ? given : ['--selectProjects', 'chromium', 'libraries', 'lists'];

const failed = HOSTS.filter((host) => {
  console.log(`\nIn the host "${host}":`);
  const jest = ['node_modules/jest/bin/jest.js', '--passWithNoTests', ...args];
  const env = { ...process.env, TEST_HOST: host };
  return spawnSync(process.execPath, jest, { stdio: 'inherit', env }).status !== 0;
});

if (failed.length) {
  console.error(`Tests failed in: ${failed.join(', ')}.`);
  process.exitCode = 1;
}
