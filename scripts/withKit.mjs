// Usage: node scripts/withKit.mjs [folder...]
// Builds and packs the kit as it would be published, and installs it in each folder, along with
// that folder's own dependencies.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const cache = join(root, '.cache');
const tarball = join(cache, 'react-scroll-kit.tgz');
const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });

const SOURCES =
  'components lib scripts LICENSE README.md package.json package-lock.json rollup.config.mjs tsconfig.json';

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(join(path, name)))
    : [path];

function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.filter(existsSync).flatMap(filesIn))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** Calls `make`, unless `paths`, its input and its output, are as it last left them. */
function makeIfChanged(stamp, paths, make) {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hashOf(paths)) return;
  make();
  writeFileSync(stamp, hashOf(paths));
}

run('node scripts/install.mjs', root);
mkdirSync(cache, { recursive: true });
const sources = SOURCES.split(' ').map((name) => join(root, name));
makeIfChanged(`${tarball}.stamp`, [...sources, join(root, 'dist'), tarball], () => {
  const packed = String(run('npm pack --pack-destination .cache', root)).trim().split('\n').at(-1);
  renameSync(join(cache, packed), tarball);
});

for (const folder of process.argv.slice(2).map((each) => resolve(each))) {
  const kit = join(folder, 'node_modules/react-scroll-kit');
  const manifests = ['package.json', 'package-lock.json'].map((name) => join(folder, name));
  makeIfChanged(join(kit, '.stamp'), [tarball, ...manifests], () => {
    rmSync(kit, { recursive: true, force: true });
    run(
      `npm install --no-save --prefer-offline --include=dev --ignore-scripts "${tarball}"`,
      folder,
    );
  });
}
