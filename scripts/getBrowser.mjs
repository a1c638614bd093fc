// Makes sure that there is a Chrome or a Chromium for the tests, and says so before it installs one.
// CHROME_DOWNLOAD_URL names a mirror of Chrome for Testing.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { install } from '@puppeteer/browsers';
import { DOWNLOAD, findChromium, findProgram } from '../__tests__/browser/harness/findBrowser.mjs';

function installFromDebian() {
  // Ubuntu's package of that name is a snap, which does not run in a container.
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isDebian || process.getuid?.() !== 0 || !findProgram(undefined, ['apt-get'])) return;
  console.log("No Chrome was found. Installing Debian's package: apt-get install chromium");
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-y', '-qq', 'chromium'], options);
}

async function download() {
  console.log(
    `No Chrome was found. Downloading Chrome for Testing ${DOWNLOAD.buildId} to ${DOWNLOAD.cacheDir}`,
  );
  await install({ ...DOWNLOAD, baseUrl: process.env.CHROME_DOWNLOAD_URL }).catch((error) =>
    console.error(`The download has failed: ${error.message}`),
  );
}

if (!findChromium()) installFromDebian();
if (!findChromium()) await download();
if (!findChromium()) {
  console.error(
    'The tests need Chrome or Chromium. Install one (on Debian: apt-get install chromium), or set CHROMIUM_PATH to it.',
  );
  process.exitCode = 1;
}
