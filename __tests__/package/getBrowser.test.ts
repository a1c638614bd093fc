import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';

let home;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'get-browser-'));
  mkdirSync(join(home, 'bin'));
});
afterEach(() => rmSync(home, { recursive: true }));

const addProgram = (name, script = '') =>
  writeFileSync(join(home, 'bin', name), `#!/bin/sh\n${script}`, { mode: 0o755 });

/** A zip archive of one empty file. */
function zipOf(name) {
  const numbers = (...pairs) =>
    Buffer.concat(
      pairs.map(([value, bytes]) => Buffer.from(new Uint32Array([value]).buffer, 0, bytes)),
    );
  const entry = numbers(
    [10, 2],
    [0, 4],
    [0, 4],
    [crc32(''), 4],
    [0, 4],
    [0, 4],
    [name.length, 2],
    [0, 2],
  );
  const local = Buffer.concat([numbers([0x04034b50, 4]), entry, Buffer.from(name)]);
  const central = Buffer.concat([
    numbers([0x02014b50, 4], [10, 2]),
    entry,
    Buffer.alloc(14),
    Buffer.from(name),
  ]);
  const end = numbers(
    [0x06054b50, 4],
    [0, 4],
    [1, 2],
    [1, 2],
    [central.length, 4],
    [local.length, 4],
    [0, 2],
  );
  return Buffer.concat([local, central, end]);
}

/** Runs the script on a machine that has only the programs added, and a mirror that serves `archive`. */
async function getBrowser(archive, env) {
  const asked = [];
  const mirror = await harness.serve((path) => (asked.push(path), archive));
  const options = {
    cwd: home,
    env: { PATH: join(home, 'bin'), CHROME_DOWNLOAD_URL: mirror.origin, ...env },
  };
  const result = await new Promise((done) =>
    execFile(
      process.execPath,
      [resolve('scripts/getBrowser.mjs')],
      options,
      (error, stdout, stderr) => done({ failed: !!error, stdout, stderr }),
    ),
  );
  await mirror.close();
  return { ...result, asked };
}

test('a browser that is installed, or named in the setting, is used', async () => {
  const quiet = { failed: false, stdout: '', asked: [] };
  addProgram('mine');
  expect(await getBrowser(undefined, { CHROMIUM_PATH: join(home, 'bin/mine') })).toMatchObject(
    quiet,
  );
  addProgram('google-chrome');
  expect(await getBrowser()).toMatchObject(quiet);
});

test('root on Debian gets its package, and anyone else the download', async () => {
  addProgram('apt-get', `echo "apt-get $*"; : > ${join(home, 'bin/chromium')}`);
  const { stdout } = await getBrowser();
  expect(stdout).toMatch(
    process.getuid()
      ? /Downloading/
      : /^.*Installing Debian's package.*apt-get install -y -qq chromium\n$/s,
  );
});

test('else it downloads Chrome for Testing, once', async () => {
  expect(await getBrowser(zipOf('chrome-linux64/chrome'))).toMatchObject({
    failed: false,
    stdout: expect.stringContaining('Downloading Chrome for Testing'),
    asked: [expect.stringMatching(/chrome-linux64.zip$/)],
  });
  expect(readdirSync(join(home, '.cache/browsers'))).toEqual(['chrome']);
  expect(await getBrowser()).toMatchObject({ failed: false, asked: [] });
});

test('else it stops, and says what to install', async () => {
  expect(await getBrowser()).toMatchObject({
    failed: true,
    stderr: expect.stringContaining('apt-get install chromium'),
  });
});
