// Writes the files that only point into the build: the lazy entries' types, react-scroll's deep
// imports, and for tools that ignore `exports`, such as Jest 27, a folder for each entry.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { DEEP_IMPORTS, ENTRIES, isLazy } from './entries.mjs';

const builtOf = (name, format) =>
  `dist/${format}/${ENTRIES[name].replace(/tsx?$/, format === 'esm' ? 'js' : 'cjs')}`;

/** `text` is given a function that makes a path from the root one from this file. */
function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text((to) => posix.relative(posix.dirname(path), to))}\n`);
}

function writeFolder(name) {
  rmSync(name, { recursive: true, force: true });
  write(`${name}/package.json`, (pathTo) =>
    JSON.stringify({
      main: pathTo(builtOf(name, 'cjs')),
      module: pathTo(builtOf(name, 'esm')),
      types: pathTo(`dist/types/${name}.d.cts`),
      type: 'commonjs',
      sideEffects: false,
    }),
  );
}

/** With no `name`, it is the whole entry again. */
function writeDeepImport(file, name) {
  const path = `react-scroll/modules/${file}`;
  const reexport = (to) => (pathTo) =>
    name
      ? `export { ${name} as default } from '${pathTo(to)}';`
      : `export * from '${pathTo(to)}';\nexport { default } from '${pathTo(to)}';`;
  write(`${path}.mjs`, reexport(builtOf('react-scroll', 'esm')));
  write(`${path}.d.mts`, reexport('dist/types/react-scroll.js'));
  write(`${path}.d.ts`, (pathTo) => {
    const types = 'dist/types/react-scroll.cjs';
    return name
      ? reexport(types)(pathTo)
      : `import entry = require('${pathTo(types)}');\nexport = entry;`;
  });
  write(`${path}.js`, (pathTo) => {
    const entry = `require('${pathTo(builtOf('react-scroll', 'cjs'))}')`;
    return name
      ? `Object.defineProperty(exports, '__esModule', { value: true });\nexports.default = ${entry}.${name};`
      : `module.exports = ${entry};`;
  });
}

/** Types that two entries shared would have no name that an app's own declarations could use. */
function writeLazyTypes() {
  const components = `AutoScrollContainer RestoreScroll ScrollArea ScrollIntoView ScrollLink
    ScrollProvider ScrollTo StickToBottom`.split(/\s+/);
  const types = `AutoScrollAnimation AutoScrollPosition AutoScrollReport ScrollToParams
    ScrollToRenderProps StickToBottomOptions StickToBottomState`.split(/\s+/);
  const names = [
    ...components.map((name) => `${name}, type ${name}Props`),
    'useStickToBottomContext',
    ...types.map((name) => `type ${name}`),
  ];
  write('dist/types/lazy.d.ts', () => `export { ${names.join(', ')} } from './index.js';`);
  write('dist/types/lazy.d.cts', () => `export { ${names.join(', ')} } from './index.cjs';`);
  for (const name of Object.keys(ENTRIES).filter((each) => isLazy(each) && each !== 'lazy')) {
    const eager = name.replace('lazy', '..');
    write(`dist/types/${name}.d.ts`, () => `export * from '${eager}.js';`);
    write(`dist/types/${name}.d.cts`, () => `export * from '${eager}.cjs';`);
  }
}

export function writeStubs() {
  writeLazyTypes();
  for (const name of Object.keys(ENTRIES)) if (name !== 'index') writeFolder(name);
  writeDeepImport('index');
  for (const [file, name] of Object.entries(DEEP_IMPORTS)) writeDeepImport(file, name);
}
