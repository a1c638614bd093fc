import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes that a module adds to a production app: minified and gzipped, with React left out. */
export function weigh(contents, resolveDir) {
  const [bundle] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}
