import { execSync } from 'node:child_process';
import { copyFileSync, readdirSync } from 'node:fs';

/** Builds the example as its `npm start` does, and keeps its CSS for the fixture. */
export default function setup() {
  const env = { ...process.env, NODE_ENV: 'production' };
  execSync('npm run prestart', { cwd: 'examples/workspace', env, stdio: 'pipe' });
  const assets = 'examples/workspace/dist/assets';
  const sheet = readdirSync(assets).find((name) => name.endsWith('.css'));
  copyFileSync(`${assets}/${sheet}`, '.cache/workspace.css');
}
