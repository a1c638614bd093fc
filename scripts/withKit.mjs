// Usage: node scripts/withKit.mjs [folder...]
// Builds and packs the kit as it would be published, and installs it in each folder, along with
// that folder's own dependencies.
import { execSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const cache = join(root, '.cache');
const tarball = join(cache, 'react-scroll-kit.tgz');
const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });

run('node scripts/install.mjs', root);
mkdirSync(cache, { recursive: true });
const packed = String(run('npm pack --pack-destination .cache', root)).trim().split('\n').at(-1);
renameSync(join(cache, packed), tarball);

for (const folder of process.argv.slice(2).map((each) => resolve(each))) {
  rmSync(join(folder, 'node_modules/react-scroll-kit'), { recursive: true, force: true });
  run(`npm install --no-save --include=dev --ignore-scripts "${tarball}"`, folder);
}
