import { execSync } from 'node:child_process';

export default function setup() {
  execSync('node scripts/withKit.mjs', { stdio: 'pipe' });
}
