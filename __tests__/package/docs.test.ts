import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { install, MINUTES, NO_BINARIES, read, run, tarball } from './apps.js';

test(
  'the code samples in the docs compile, against the libraries that they name',
  () => {
    const { dependencies } = JSON.parse(read('__tests__/libraries/package.json'));
    const libraries = Object.entries(dependencies).map(([name, range]) => `"${name}@${range}"`);
    const others =
      '@types/react@19 @types/react-dom@19 @types/react-router-dom@5 @types/jest@30 @testing-library/react@16 @testing-library/dom@10 next@16 react-router@7 @tanstack/react-router@1';
    const app = install('docs', `"${tarball}" ${libraries.join(' ')} ${others} ${NO_BINARIES}`);
    const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
    const samples = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((path) =>
      [...read(path).matchAll(/^```[jt]sx?\n(.*?)^```/gms)].map(([, code], index) => {
        const name = `sample-${path.replace(/\W/g, '-')}-${index}.tsx`;
        writeFileSync(join(app, name), `${code}\nexport {};`);
        return name;
      }),
    );
    expect(samples.length).toBeGreaterThan(40);
    const flags =
      '--noEmit --strict --skipLibCheck --types jest --jsx react-jsx --target es2022 --module esnext --moduleResolution bundler';
    const tsc = resolve('node_modules/typescript/bin/tsc');
    expect(run(`node "${tsc}" ${samples.join(' ')} ${flags}`, app).stdout).toBe('');
  },
  15 * MINUTES,
);
