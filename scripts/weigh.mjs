import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const ROUTERS = ['next-app', 'next-pages', 'react-router', 'tanstack-router'];
const EXTERNAL = ['react', 'react-dom', 'react-router', 'next', '@tanstack/react-router'];
const CHUNKS = ['navigation', 'button', 'areas', 'form', 'chat', 'restoring'];

const gzipped = (...parts) => gzipSync(Buffer.concat(parts), { level: 9 }).length;

const build = (contents, resolveDir, options) =>
  buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: EXTERNAL,
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  });

/**
 * The bytes that a module adds to a production app up front: minified and gzipped, with React and
 * the routers left out. What it imports later is not counted.
 */
export function weigh(contents, resolveDir) {
  const external = [...EXTERNAL, ...CHUNKS.map((name) => `*/chunks/${name}.js`)];
  return gzipped(build(contents, resolveDir, { external }).outputFiles[0].contents);
}

/** The same where esbuild splits the code, which it does by whole files; and the bytes that come later. */
export function weighSplit(contents, resolveDir) {
  const options = { splitting: true, metafile: true, outdir: '/', absWorkingDir: '/' };
  const { metafile, outputFiles } = build(contents, resolveDir, options);
  function reached(kinds) {
    const paths = new Set(['stdin.js']);
    for (const each of paths) {
      for (const { path, kind, external } of metafile.outputs[each].imports) {
        if (!external && kinds.includes(kind)) paths.add(path);
      }
    }
    return [...paths].map((each) => outputFiles.find(({ path }) => path === `/${each}`).contents);
  }
  const first = reached(['import-statement']);
  const later = reached(['import-statement', 'dynamic-import']).filter(
    (each) => !first.includes(each),
  );
  return { split: gzipped(...first), later: gzipped(...later) };
}

export const fromLazy = (names) => `export { ${names} } from 'react-scroll-kit/lazy';`;

/** The imports from the lazy entry that are weighed, and the most that each may load up front. */
export const LAZY_LIMITS = {
  AutoScrollContainer: 2500,
  StickToBottom: 2500,
  'ScrollTo, ScrollArea': 2500,
  ScrollIntoView: 3000,
  ScrollLink: 4700,
  'AutoScrollContainer, ScrollTo, ScrollArea, ScrollIntoView, ScrollLink': 8500,
};

/** By router, a module with its lazy provider, a link and `RestoreScroll`. */
export const LAZY_PROVIDERS = Object.fromEntries(
  ROUTERS.map((router) => [
    router,
    `export { ScrollProvider } from 'react-scroll-kit/lazy/${router}';
     ${fromLazy('RestoreScroll, ScrollLink')}`,
  ]),
);
