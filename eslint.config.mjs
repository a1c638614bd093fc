import js from '@eslint/js';
import a11y from 'eslint-plugin-jsx-a11y';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Keeps a layer from importing those above it. */
const layer = (folders, above) => ({
  files: folders.map((folder) => `lib/${folder}/**`),
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex: `(^|/)(${above.join('|')})(/|$)` }] }],
  },
});
const aboveEngine = ['components', 'hooks', 'registry', 'navigation', 'watch', 'react'];

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '.cache', 'storybook-static']),
  {
    files: ['**/*.{js,cjs,mjs,jsx,ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
  },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['{components,lib}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    // The kit has no classes, so no method needs its `this`.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  {
    files: ['{components,lib,storybook,examples}/**/*.{jsx,ts,tsx}'],
    extends: [hooks.configs.flat.recommended, a11y.flatConfigs.recommended],
    // A pane that scrolls has to be reachable by keyboard.
    rules: { 'jsx-a11y/no-noninteractive-tabindex': 'off' },
  },
  layer(['geometry'], ['engine', ...aboveEngine]),
  layer(['engine'], aboveEngine),
  layer(['navigation', 'watch', 'registry'], ['components', 'hooks']),
  layer(['hooks'], ['components']),
  {
    // These use the globals of Jest and of the fixture page, and load modules in every way there is.
    files: ['__tests__/**', 'bench/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
