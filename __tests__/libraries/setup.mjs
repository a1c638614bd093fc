import { execFileSync } from 'node:child_process';

/** The libraries have a package of their own, so that the root install stays small. */
export default function setup() {
  execFileSync('node', ['scripts/install.mjs', '__tests__/libraries'], { stdio: 'pipe' });
}
