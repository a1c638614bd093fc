import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const ROUTERS = ['next-app', 'next-pages', 'react-router', 'tanstack-router'];
const CHUNKS = ['*/code.js', '*/restoreCode.js'];

/**
 * The bytes that a module adds to a production app up front: minified and gzipped, with React and
 * the routers left out. What it imports later is not counted.
 */
export function weigh(contents, resolveDir) {
  const [bundle] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom', 'react-router', 'next', '@tanstack/react-router', ...CHUNKS],
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}

/** By router, the bytes of its lazy provider with a link and `RestoreScroll`. */
export const weighLazyProviders = (resolveDir) =>
  Object.fromEntries(
    ROUTERS.map((router) => [
      router,
      weigh(
        `export { ScrollProvider } from 'react-scroll-kit/lazy/${router}';
         export { RestoreScroll, ScrollLink } from 'react-scroll-kit/lazy';`,
        resolveDir,
      ),
    ]),
  );
