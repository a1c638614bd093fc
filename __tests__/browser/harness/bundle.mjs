import { dirname } from 'node:path';
import { buildSync } from 'esbuild';

const kitSources = new Set();

/** Whether the text of a function is from the kit, as it has been bundled. */
export const isKitSource = (source) => [...kitSources].some((text) => text.includes(source));

/** Puts a table of its source files on a script's first line, for `inPage/callers.ts`. */
function withSourceFiles(path, text) {
  const lines = text.split('\n');
  // esbuild heads the code of each file with its path.
  const files = lines.flatMap((line, index) => {
    const file = /^ {0,2}\/\/ (\S+\.[cm]?[jt]sx?)$/.exec(line)?.[1];
    return file ? [[index + 1, file]] : [];
  });
  files.forEach(([first, file], index) => {
    if (!/^(lib|components)\//.test(file)) return;
    kitSources.add(lines.slice(first, files[index + 1]?.[0]).join('\n'));
  });
  const table = `(globalThis.sourceFiles ??= {})["${path}"] = ${JSON.stringify(files)};`;
  return text.replace(/^("use strict";)?/, (directive) => directive + table);
}

/** Bundles a page for development. Gives each script by its path, `/fixture.js` for the entry. */
export function bundle(entry, { alias, ...options } = {}) {
  const { outputFiles } = buildSync({
    absWorkingDir: process.cwd(),
    entryPoints: { fixture: entry },
    outdir: '/',
    // One copy of React, whichever package asks for it.
    alias: { react: 'react', 'react-dom': 'react-dom', ...alias },
    // A router's entry imports its router.
    nodePaths: [`${dirname(entry)}/node_modules`],
    loader: { '.css': 'text' },
    // The package says that it has no side effects, and a fixture is all side effects.
    ignoreAnnotations: true,
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    ...options,
  });
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [path, withSourceFiles(path, text)]),
  );
}
