import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that the environment variable `setting` names, else the first of `names` on PATH. */
function findProgram(setting, names) {
  const named = process.env[setting];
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

export async function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const hasFallBack = process.platform === 'linux' && process.arch === 'x64';
  if (!hasFallBack || findProgram('CHROMIUM_PATH', names)) {
    return { executablePath: requireProgram('CHROMIUM_PATH', names, 'chromium'), headless: true };
  }
  const { default: fallBack } = await import('@sparticuz/chromium');
  return { executablePath: await fallBack.executablePath(), headless: 'shell' };
}
