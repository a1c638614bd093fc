// Builds the site, then renders each page to HTML so that its links work before scripts load.
import { readFileSync, writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import config from './vite.config.js';

const { outDir } = config.build;
await build({ logLevel: 'error' });
await build({
  logLevel: 'error',
  build: {
    ssr: config.resolve.alias['#setup'],
    outDir: `${outDir}-server`,
    rollupOptions: { output: { entryFileNames: 'setup.js' } },
  },
});

const { serverApp } = await import(`./${outDir}-server/setup.js`);
const template = readFileSync(`${outDir}/index.html`, 'utf8');
for (const [path, file] of [
  ['', 'index'],
  ['about', 'about'],
]) {
  const page = renderToString(await serverApp(config.base + path));
  writeFileSync(
    `${outDir}/${file}.html`,
    template.replace('<!--page-->', () => page),
  );
}
