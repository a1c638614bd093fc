import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { Browser, computeExecutablePath } from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';

/** The program that the environment variable `setting` names, else the first of `names` on PATH. */
export function findProgram(setting, names) {
  const named = setting && process.env[setting];
  if (named && !existsSync(named)) throw new Error(`${setting} is ${named}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return named || paths.find((path) => existsSync(path));
}

export function requireProgram(setting, names, debianPackage) {
  const path = findProgram(setting, names);
  if (path) return path;
  throw new Error(
    `${names[0]} was not found. Install it (on Debian: apt-get install ${debianPackage}), ` +
      `or set ${setting} to its path.`,
  );
}

const CHROMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** Where Chrome is on systems that do not put it on PATH. */
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) =>
    process.env[name] ? join(process.env[name], 'Google/Chrome/Application/chrome.exe') : [],
  ),
];

/** Chrome for Testing, in the version that Puppeteer is made for. */
export const DOWNLOAD = {
  browser: Browser.CHROME,
  buildId: PUPPETEER_REVISIONS.chrome,
  cacheDir: resolve('.cache/browsers'),
};

/** A Chrome or Chromium that is named in a setting, installed, or downloaded earlier. */
export const findChromium = () =>
  findProgram('CHROMIUM_PATH', CHROMES) ??
  [...APPLICATIONS, computeExecutablePath(DOWNLOAD)].find((path) => existsSync(path));
