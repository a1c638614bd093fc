import { execSync } from 'node:child_process';

const APPS = ['current', 'oldest'].map((name) => `__tests__/routers/apps/${name}`);
const EXAMPLES = ['next', 'react-router', 'tanstack-router'].map((name) => `examples/${name}`);

/** Installs the packed kit in every app, before the test files run side by side. */
export default function setup() {
  execSync(`node scripts/withKit.mjs ${[...APPS, ...EXAMPLES].join(' ')}`, { stdio: 'pipe' });
}
