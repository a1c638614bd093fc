import { readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { ENTRIES, isLazy } from './scripts/entries.mjs';
import { writeStubs } from './scripts/writeStubs.mjs';

const typed = Object.fromEntries(Object.entries(ENTRIES).filter(([name]) => !isLazy(name)));
const external = /^(react|@tanstack|react-router|next)(\/|$)/;

/** Rollup drops directives, so each module that had this one gets it back. */
const banner = ({ facadeModuleId }) =>
  facadeModuleId && readFileSync(facadeModuleId, 'utf8').startsWith("'use client'")
    ? "'use client';"
    : '';

const modules = (format, extension) => ({
  format,
  dir: 'dist',
  entryFileNames: `${format}/[name].${extension}`,
  preserveModules: true,
  preserveModulesRoot: '.',
  banner,
  exports: 'named',
  // Jest cannot run `import()`.
  dynamicImportInCjs: false,
});

const declarations = (extension) => ({
  dir: 'dist/types',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[name].${extension}`,
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: Object.values(ENTRIES),
    external,
    output: [modules('esm', 'js'), modules('cjs', 'cjs')],
    plugins: [
      typescript({
        noEmit: false,
        noEmitOnError: true,
        declaration: false,
        isolatedDeclarations: false,
        outDir: 'dist',
      }),
    ],
    onwarn(warning, warn) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
    },
  },
  {
    input: typed,
    external,
    output: [declarations('d.ts'), declarations('d.cts')],
    plugins: [dts(), { name: 'stubs', closeBundle: writeStubs }],
  },
];
